package org.orsastudio.dsl.checked;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The study's regime.
 *
 * @param roots its top-level modules, the curve apart
 */
public record CheckedRegime(String name, String title, List<CheckedModule> roots, Optional<CheckedModule> curve) {

  public static final String SCR = "scr";
  public static final String BASIC_SCR = "bscr";
  public static final String RISK_MARGIN = "risk_margin";
  public static final String OWN_FUNDS = "own_funds";
  public static final String CURVE = "curve";

  /** Every module that gives a figure, parents first. */
  public List<CheckedModule> modules() {
    return roots.stream().flatMap(CheckedModule::flatten).toList();
  }

  /** Those modules and the curve, by the path that an override uses. */
  public Map<String, CheckedModule> byPath() {
    Map<String, CheckedModule> modules = new LinkedHashMap<>();
    Stream.concat(curve.stream(), modules().stream()).forEach(module -> modules.put(module.figure(), module));
    return modules;
  }

  /** The regime with further entries. */
  public CheckedRegime with(List<RegimeEntry> entries) {
    return new CheckedRegime(name, title, roots.stream().map(root -> root.with(entries)).toList(),
        curve.map(module -> module.with(entries)));
  }
}
