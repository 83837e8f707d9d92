package org.orsastudio.book.creditor;

import org.orsastudio.api.report.Translation;
import org.osgi.service.component.annotations.Component;

/** The French of the creditor book, its estimators and its report section. */
@Component(service = Translation.class)
public final class French implements Translation {
  @Override
  public String language() {
    return "fr";
  }
}
