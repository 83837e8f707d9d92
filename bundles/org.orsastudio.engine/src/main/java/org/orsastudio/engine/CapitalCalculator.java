package org.orsastudio.engine;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.load.Fragment;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/**
 * Aggregates modules' capital that is already known, as in a published return. It composes a study that enters each
 * module, so that the regime's own tree does the work.
 */
public final class CapitalCalculator {

  private static final String BEST_ESTIMATE = "best_estimate.";
  private static final String PREMIUM = "premium.";
  private static final String DISCRETIONARY = "discretionary_benefits";
  private static final String AT_RISK = "capital_at_risk";
  private static final String WITH_PROFIT = "with_profit";
  private static final List<String> LIFE_SEGMENTS = List.of(WITH_PROFIT, "unit_linked", "other_life");

  /**
   * What the items give, in their own unit.
   *
   * @param figures by name: each module at the top of the tree, then the totals; empty where one is not assessed
   */
  public record Outcome(Map<String, OptionalDouble> figures, List<Diagnostic> warnings) {
  }

  private record Item(double value, Location location) {
  }

  private final Engine engine;
  private final String regime;
  private final LocalDate date;
  private final double unit;

  /**
   * Prepares a calculation.
   *
   * @param unit the euros in 1 of the items, which matters to the MCR's absolute floor alone
   */
  public CapitalCalculator(Engine engine, String regime, LocalDate date, double unit) {
    this.engine = engine;
    this.regime = regime;
    this.date = date;
    this.unit = unit;
  }

  /** Reads {@code item,value} rows. Settings override the regime's parameters. */
  public Outcome calculate(Table table, List<String> settings) {
    Map<String, Item> items = read(table);
    Location file = table.location();
    CapitalNode tree = run(List.of(), settings, file).capitalTree();
    List<String> modules = tree.children().stream()
        .flatMap(node -> node.figure().equals(CheckedRegime.BASIC_SCR) ? node.children().stream() : Stream.of(node))
        .map(node -> node.figure().substring(CheckedRegime.SCR.length() + 1)).toList();
    Diagnostics diagnostics = new Diagnostics();
    List<Fragment> entered = new ArrayList<>();
    items.forEach((name, item) -> {
      if (modules.contains(name)) {
        entered.add(new Fragment("override scr." + name + " = " + amount(item.value()), item.location()));
      } else if (!isVolume(name)) {
        diagnostics.error(item.location(), "unknown item '" + name + "'" + Spelling.hint(name, modules));
      }
    });
    // Left out, a module would silently count as nil, or be calculated on an empty balance sheet.
    List<String> missing = modules.stream().filter(module -> !items.containsKey(module)).toList();
    diagnostics.throwIfErrors();
    if (!missing.isEmpty()) {
      diagnostics.warning(file, "no row gives " + String.join(", ", missing) + ", so the SCR leaves that out");
      missing.forEach(module -> entered.add(new Fragment("override scr." + module + " = 0", file)));
    }
    List<Fragment> books = books(items);
    StudyResults results = run(Stream.concat(entered.stream(), books.stream()).toList(), settings, file);
    Map<String, OptionalDouble> figures = new LinkedHashMap<>();
    modules.forEach(module ->
        figures.put(module, missing.contains(module) ? OptionalDouble.empty() : value(results, "scr." + module)));
    figures.put("diversification", value(results, "bscr.diversification"));
    Stream.concat(Stream.of("bscr", "scr"), results.definitions().stream().map(FigureDefinition::name)
            .filter(name -> !books.isEmpty() && (name.equals("mcr") || name.startsWith("mcr."))))
        .forEach(name -> figures.put(name, value(results, name)));
    return new Outcome(figures, diagnostics.all());
  }

  private static boolean isVolume(String name) {
    return name.matches("(best_estimate|premium)\\.[a-z_]+") || name.equals(DISCRETIONARY) || name.equals(AT_RISK);
  }

  private static Map<String, Item> read(Table table) {
    table.requireKnownRoles("item", "value");
    Column name = table.column("item", "module", "poste");
    Column value = table.column("value", "valeur", "montant");
    Map<String, Item> items = new LinkedHashMap<>();
    Diagnostics diagnostics = new Diagnostics();
    for (Row row : table.rows()) {
      diagnostics.check(() -> {
        String key = row.text(name).toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
        if (items.put(key, new Item(row.number(value), row.location())) != null) {
          throw new InputException(row.location(name), "'" + key + "' is given twice");
        }
      });
    }
    diagnostics.throwIfErrors();
    return items;
  }

  /**
   * A summary book for each segment that has a volume for the MCR. A return lists every line, so a row of zero must not
   * bring the floor of an activity that the insurer does not have.
   */
  private List<Fragment> books(Map<String, Item> items) {
    Map<String, Location> segments = new LinkedHashMap<>();
    items.forEach((name, item) -> {
      if (isVolume(name) && item.value() != 0) {
        segments.putIfAbsent(name.contains(".") ? name.substring(name.indexOf('.') + 1) : WITH_PROFIT, item.location());
      }
    });
    ToDoubleFunction<String> given = name -> items.containsKey(name) ? items.get(name).value() : 0;
    List<Fragment> books = new ArrayList<>();
    segments.forEach((segment, location) -> {
      double discretionary = segment.equals(WITH_PROFIT) ? given.applyAsDouble(DISCRETIONARY) : 0;
      books.add(new Fragment("book line_" + books.size() + " : summary { segment = " + segment
          + " business = " + (LIFE_SEGMENTS.contains(segment) ? "life" : "non_life")
          + " best_estimate = " + amount(given.applyAsDouble(BEST_ESTIMATE + segment) + discretionary)
          + (segment.equals(WITH_PROFIT) ? " discretionary_benefits = " + amount(discretionary)
              + " capital_at_risk = " + amount(given.applyAsDouble(AT_RISK)) : "")
          + " premiums = " + amount(Math.max(0, given.applyAsDouble(PREMIUM + segment))) + " per year"
          + " claims = 0 expenses = 0 duration = 1 year }", location));
    });
    return books;
  }

  private StudyResults run(List<Fragment> parts, List<String> settings, Location file) {
    Stream<Fragment> frame = Stream.of(
        "study \"\" { valuation " + date + " horizon 1 year currency EUR regime " + regime + " at " + date + " }",
        "curve none { flat_rate = 0 }", "portfolio empty { cash bank { value = 0 } }", "override risk_margin = 0")
        .map(declaration -> new Fragment(declaration, file));
    return engine.compile(Stream.concat(frame, parts.stream()).toList(), settings).run();
  }

  private String amount(double value) {
    return BigDecimal.valueOf(value * unit).toPlainString() + " EUR";
  }

  private OptionalDouble value(StudyResults results, String figure) {
    return results.scenarios().get(0).value(figure, 0).stream().map(value -> value / unit).findFirst();
  }
}
