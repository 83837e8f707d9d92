package org.example.cyber;

import org.orsastudio.api.report.Translation;
import org.osgi.service.component.annotations.Component;

/** The plug-in's words in French, which are in {@code phrases_fr.txt}. */
@Component
public final class French implements Translation {

  @Override
  public String language() {
    return "fr";
  }
}
