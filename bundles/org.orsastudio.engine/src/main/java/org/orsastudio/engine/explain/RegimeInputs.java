package org.orsastudio.engine.explain;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.RegimeEntry;

/** A regime's parameters as parts of an explanation, each with its article. */
public final class RegimeInputs {

  private record Key(String path, Location location) {
  }

  private final DriverFormulas drivers;
  private final Map<Key, Explanation> known = new HashMap<>();

  RegimeInputs(DriverFormulas drivers) {
    this.drivers = drivers;
  }

  /** One cell if keys are given, and otherwise the whole parameter. */
  public Formula parameter(CheckedModule module, LocalDate date, Parameter parameter, List<String> keys) {
    String path = module.figure() + "." + parameter.name() + (keys.isEmpty() ? "" : keys);
    Map<List<String>, RegimeEntry> cells = module.inForce(parameter.name(), date);
    RegimeEntry entry = cells.get(keys);
    if (entry != null) {
      return input(path, parameter, entry, entry.cells().getOrDefault(keys, Double.NaN));
    }
    Heading heading = Heading.timeless(path, parameter.unit()).named(path);
    if (keys.isEmpty() && !cells.isEmpty()) {
      List<Formula> entries = entries(cells, parameter).toList();
      return entries.size() == 1 ? entries.get(0)
          : Explanation.of(heading, Double.NaN, () -> Derivation.method("the table that these entries make", entries));
    }
    if (!keys.isEmpty() || (parameter.defaultNumber().isEmpty() && parameter.defaultChoice().isEmpty())) {
      throw new IllegalArgumentException("the regime has no " + path);
    }
    Origin origin = new Origin(module.location(), parameter.defaultChoice(), Optional.empty());
    return known.computeIfAbsent(new Key(path, module.location()), key -> Explanation.of(heading,
        parameter.defaultNumber().orElse(Double.NaN),
            () -> Derivation.input(origin, DriverFormulas.DEFAULT, List.of())));
  }

  /** All that the regime writes for a module at a date. */
  public List<Formula> all(CheckedModule module, LocalDate date) {
    return module.kind().parameters().stream()
        .flatMap(parameter -> entries(module.inForce(parameter.name(), date), parameter)).toList();
  }

  private Stream<Formula> entries(Map<List<String>, RegimeEntry> cells, Parameter parameter) {
    Set<RegimeEntry> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return cells.values().stream().filter(seen::add).map(entry -> input(entry.record().name(), parameter, entry,
        entry.wholeTable() ? Double.NaN : entry.cells().values().stream().findFirst().orElse(Double.NaN)));
  }

  private Formula input(String path, Parameter parameter, RegimeEntry entry, double value) {
    ParameterRecord record = entry.record();
    return known.computeIfAbsent(new Key(path, record.location()), key -> Explanation.of(
        Heading.timeless(path, parameter.unit()).named(path), value, () -> Derivation.input(Origin.of(record),
            record.validFrom().map(date -> "in force from " + date).orElse(""),
            record.overridden() && entry.text().isEmpty() ? drivers.namedIn(record.value()) : List.of())));
  }
}
