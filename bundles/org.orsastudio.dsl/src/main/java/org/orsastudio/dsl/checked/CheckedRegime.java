package org.orsastudio.dsl.checked;

import java.util.List;

/** The study's regime, with its top-level modules. */
public record CheckedRegime(String name, String title, List<CheckedModule> roots) {

  public static final String SCR = "scr";
  public static final String BASIC_SCR = "bscr";
  public static final String RISK_MARGIN = "risk_margin";

  /** Every module, parents first. */
  public List<CheckedModule> modules() {
    return roots.stream().flatMap(CheckedModule::flatten).toList();
  }
}
