package org.orsastudio.birt.content;

import java.util.List;
import java.util.Locale;

/** A report that a user has laid out in a {@code .rptdesign} file, with the data that it is fed. */
public record UserDesign(String title, Locale locale, UserFile file, List<DataSet> data) {
}
