package org.orsastudio.allocation.report;

import org.orsastudio.api.report.Translation;
import org.osgi.service.component.annotations.Component;

/** The French words of the sections, from the file beside this class. */
@Component(service = Translation.class)
public final class French implements Translation {

  @Override
  public String language() {
    return "fr";
  }
}
