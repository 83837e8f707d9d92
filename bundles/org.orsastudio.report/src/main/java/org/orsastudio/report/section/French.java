package org.orsastudio.report.section;

import org.orsastudio.api.report.Translation;

/** The French of the engine, the built-in regimes and the first built-in plug-ins. */
final class French implements Translation {

  @Override
  public String language() {
    return "fr";
  }
}
