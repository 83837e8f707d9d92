package org.orsastudio.allocation.tree;

import java.util.Locale;

/** How the capital allocated to a whole is shared: each part gets a share in proportion to its key. */
enum Method {

  PROPORTIONAL("Proportional", "its charge on its own"),
  EULER("Euler", "its size × the derivative of the whole's charge by that size"),
  MARGINAL("Marginal", "the whole's charge less that charge without it");

  private final String label;
  private final String key;

  Method(String label, String key) {
    this.label = label;
    this.key = key;
  }

  /** As settings and figures spell it. */
  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  String label() {
    return label;
  }

  /** What a part's key is. */
  String key() {
    return key;
  }
}
