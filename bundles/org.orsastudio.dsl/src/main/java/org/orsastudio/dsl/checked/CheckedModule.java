package org.orsastudio.dsl.checked;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.orsastudio.api.Kind;
import org.orsastudio.api.capital.CurveRuleKind;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.diagnostics.Location;

/**
 * A node of the regime's tree, after inheritance and overrides.
 *
 * @param kind a {@link RiskModuleKind}, or for the curve a {@link CurveRuleKind}
 * @param figure the name of its figure, which is also its path in an override
 */
public record CheckedModule(
    String name, String figure, String title, Kind kind, Location location, List<RegimeEntry> entries,
    List<CheckedModule> children) {

  /** This module, then its descendants. */
  public Stream<CheckedModule> flatten() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(CheckedModule::flatten));
  }

  /** This subtree, with those of the entries that belong to it. */
  CheckedModule with(List<RegimeEntry> more) {
    return new CheckedModule(name, figure, title, kind, location,
        Stream.concat(entries.stream(), more.stream().filter(entry -> entry.module().equals(figure))).toList(),
        children.stream().map(child -> child.with(more)).toList());
  }

  /**
   * The entry that gives each cell of a parameter at a date. A higher layer wins, then a later date. A grid replaces
   * the whole table of lower layers, and adds to the table of its own layer.
   */
  public Map<List<String>, RegimeEntry> inForce(String parameter, LocalDate date) {
    List<RegimeEntry> ordered = entries.stream()
        .filter(entry -> entry.parameter().equals(parameter) && !entry.validFrom().isAfter(date))
        .sorted(Comparator.comparingInt(RegimeEntry::layer).thenComparing(RegimeEntry::validFrom))
        .toList();
    Map<List<String>, RegimeEntry> byCell = new LinkedHashMap<>();
    for (RegimeEntry entry : ordered) {
      if (entry.wholeTable()) {
        byCell.values().removeIf(earlier -> earlier.layer() < entry.layer());
      }
      entry.cells().keySet().forEach(cell -> byCell.put(cell, entry));
      if (entry.cells().isEmpty()) {
        byCell.put(List.of(), entry);
      }
    }
    return byCell;
  }
}
