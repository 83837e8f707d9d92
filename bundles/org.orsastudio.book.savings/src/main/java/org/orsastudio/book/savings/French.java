package org.orsastudio.book.savings;

import org.orsastudio.api.report.Translation;
import org.osgi.service.component.annotations.Component;

/** The French of this bundle's words, which {@code phrases_fr.txt} holds. */
@Component(service = Translation.class)
public final class French implements Translation {

  @Override
  public String language() {
    return "fr";
  }
}
