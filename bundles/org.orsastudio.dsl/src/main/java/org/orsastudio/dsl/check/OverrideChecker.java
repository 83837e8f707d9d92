package org.orsastudio.dsl.check;

import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.regime.Assignment;

/** Checks a study's overrides of its regime: a parameter, one cell of a table, or a module's whole capital. */
final class OverrideChecker {

  private final Map<String, CheckedModule> modules;
  private final RegimeEntryChecker entries;
  private final Supplier<FigureNames> names;
  private final Assumptions assumptions;
  private final Diagnostics diagnostics;
  private int layer;

  OverrideChecker(CheckedRegime regime, Assumptions assumptions, Supplier<FigureNames> names, Diagnostics diagnostics) {
    this.modules = regime.byPath();
    this.entries = new RegimeEntryChecker(assumptions);
    this.names = names;
    this.assumptions = assumptions;
    this.diagnostics = diagnostics;
    layer = modules.values().stream().flatMap(module -> module.entries().stream()).mapToInt(RegimeEntry::layer)
        .max().orElse(0);
  }

  /** The target of an override, by which two of the same are told. */
  static String target(Assignment override) {
    return override.getPath() + (override.getKeys().isEmpty() ? "" : override.getKeys().toString())
        + (override.getValidFrom() == null ? "" : " from " + override.getValidFrom());
  }

  /** Each override is a layer above those checked before it. */
  List<RegimeEntry> check(List<Assignment> overrides) {
    return overrides.stream().flatMap(override -> diagnostics.attempt(() -> check(override)).stream()).toList();
  }

  private RegimeEntry check(Assignment override) {
    String path = override.getPath();
    Location location = Nodes.location(override);
    layer++;
    if (modules.containsKey(path) && !path.equals(CheckedRegime.CURVE)) {
      return entered(override, location);
    }
    int dot = path.lastIndexOf('.');
    CheckedModule module = modules.get(path.substring(0, Math.max(0, dot)));
    Optional<Parameter> parameter = Stream.ofNullable(module).flatMap(found -> found.kind().parameters().stream())
        .filter(declared -> declared.name().equals(path.substring(dot + 1))).findFirst();
    if (module == null || parameter.isEmpty()) {
      throw new InputException(location, "unknown name '" + path + "'" + hint(path, module));
    }
    RegimeEntry entry = entries.check(override, module.figure(), parameter.get(), layer);
    requireKnownCell(entry, module);
    return entry;
  }

  private String hint(String path, @Nullable CheckedModule owner) {
    List<String> known = Stream.ofNullable(owner).flatMap(module -> Stream.concat(
        module.kind().parameters().stream().map(parameter -> module.figure() + "." + parameter.name()),
        module.children().stream().map(CheckedModule::figure))).toList();
    if (!known.isEmpty()) {
      return Spelling.hint(path, known);
    }
    List<String> all = modules.values().stream().flatMap(module -> Stream.concat(Stream.of(module.figure()),
        module.kind().parameters().stream().map(parameter -> module.figure() + "." + parameter.name()))).toList();
    return Spelling.nearest(path, all).isPresent() ? Spelling.hint(path, all) : assumptions.hint(path);
  }

  private RegimeEntry entered(Assignment override, Location location) {
    if (override.getValue() == null || !override.getKeys().isEmpty()) {
      throw new InputException(location, override.getPath() + " is a module: give its capital as an amount");
    }
    FigureNames figures = names.get();
    Term term = figures.expressions().in(Unit.MONEY, override.getPath(), override.getValue());
    return new RegimeEntry(override.getPath(), RegimeEntry.WHOLE_MODULE, layer, false, Map.of(), Optional.empty(),
        Optional.of(new RegimeEntry.Formula(term, figures.read())),
        RegimeEntryChecker.record(override, override.getPath()));
  }

  /** An override of a misspelt cell would silently do nothing. A table by currency may gain any currency. */
  private static void requireKnownCell(RegimeEntry entry, CheckedModule module) {
    List<String> known = module.entries().stream().filter(other -> other.parameter().equals(entry.parameter()))
        .flatMap(other -> other.cells().keySet().stream()).map(cell -> String.join(", ", cell)).distinct().toList();
    if (entry.wholeTable() || entry.cells().isEmpty() || known.isEmpty()) {
      return;
    }
    String cell = String.join(", ", entry.cells().keySet().iterator().next());
    if (!known.contains(cell) && !(isCurrency(cell) && known.stream().anyMatch(OverrideChecker::isByCurrency))) {
      throw new InputException(
          entry.record().location(), "the table has no cell '" + cell + "'" + Spelling.hint(cell, known));
    }
  }

  private static boolean isByCurrency(String key) {
    return key.equals("other") || isCurrency(key);
  }

  private static boolean isCurrency(String key) {
    return Currency.getAvailableCurrencies().stream().anyMatch(currency -> currency.getCurrencyCode().equals(key));
  }
}
