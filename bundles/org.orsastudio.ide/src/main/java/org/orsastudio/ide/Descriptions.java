package org.orsastudio.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Estimate;
import org.orsastudio.api.results.FitRecord;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.dsl.check.Inventory;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Named;
import org.orsastudio.model.scenario.Scenario;
import org.orsastudio.model.scenario.ScenarioPackage;
import org.orsastudio.model.study.Assumption;

/** Words for units, values and sources. */
final class Descriptions {

  private static final int MOST_YEARS = 12;
  private static final int MOST_ROWS = 12;
  private static final int LONGEST_EXPRESSION = 200;

  private final Draft draft;

  Descriptions(Draft draft) {
    this.draft = draft;
  }

  /** Such as "a percentage, at least 0% and at most 100%". */
  static String takes(Parameter parameter) {
    return switch (parameter.type()) {
      case CHOICE -> parameter.choices().isEmpty() ? "a word" : "one of " + String.join(", ", parameter.choices());
      case TEXT -> "text in quotes";
      case TABLE, FILE -> "a table";
      case TRIANGLE -> "a triangle";
      default -> parameter.unit().description()
          + (parameter.range().equals(Range.ANY) ? "" : ", " + parameter.range().describe(parameter.unit()));
    };
  }

  static List<String> parameter(Parameter parameter) {
    return List.of(parameter.help(), "Unit: " + takes(parameter));
  }

  /** An assumption or a parameter, with the value in force. */
  List<String> entry(Inventory.Entry entry) {
    List<String> lines = new ArrayList<>();
    Optional<Inventory.Evaluated> value = draft.inventory().value(entry.path());
    entry.parameter().ifPresentOrElse(parameter -> lines.addAll(parameter(parameter)),
        () -> value.ifPresent(found -> lines.add("Unit: " + found.unit())));
    value.flatMap(Inventory.Evaluated::quantity).flatMap(quantity -> years(
        year -> OptionalDouble.of(quantity.central().in(year)), quantity.unit()))
        .or(() -> entry.written().isEmpty() ? entry.parameter().flatMap(Parameter::defaultChoice) : Optional.empty())
        .ifPresent(shown -> lines.add("Value: " + shown));
    entry.written().ifPresent(text -> lines.add("Written: " + abridged(text)));
    lines.add("Source: " + (entry.written().isPresent() ? draft.shown(entry.location())
        : value.isPresent() ? "the default" : "not given"));
    return lines;
  }

  /** The values by calendar year, or one value if it never changes. */
  Optional<String> years(IntFunction<OptionalDouble> values, Unit unit) {
    return draft.inventory().header().map(header -> {
      Map<Integer, String> shown = new TreeMap<>();
      IntStream.rangeClosed(0, header.horizon()).forEach(
          year -> values.apply(year).ifPresent(value -> shown.put(header.calendarYear(year), number(value, unit))));
      if (shown.size() > header.horizon() && Set.copyOf(shown.values()).size() == 1) {
        return shown.get(header.calendarYear(0));
      }
      return shown.isEmpty() ? "not assessed" : shown.entrySet().stream().limit(MOST_YEARS)
          .map(year -> year.getValue() + " in " + year.getKey())
          .collect(Collectors.joining(", ", "", shown.size() > MOST_YEARS ? ", …" : ""));
    });
  }

  /** To six digits, with thousands as the language writes them. */
  static String number(double value, Unit unit) {
    String[] parts = unit.format(value).split("\\.", 2);
    return parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+%?$)", "_") + (parts.length > 1 ? "." + parts[1] : "");
  }

  List<String> estimate(FitRecord fit, Estimate estimate) {
    return List.of(estimate.help(), "Unit: " + estimate.unit().description()
        + estimate.per().map(step -> " per " + step.name().toLowerCase(Locale.ROOT)).orElse(""),
        "Value: " + number(estimate.value(), estimate.unit()), source(fit));
  }

  static String source(FitRecord fit) {
    return "Source: " + fit.kind() + " fitted to " + fit.fit().data();
  }

  /** A regime's parameter: each value that applies at some time, with its standing. */
  List<String> regulatory(Parameter parameter, List<RegimeEntry> entries, List<String> keys) {
    List<String> lines = new ArrayList<>(parameter(parameter));
    for (RegimeEntry entry : entries.subList(Math.max(0, entries.size() - MOST_ROWS), entries.size())) {
      ParameterRecord record = entry.record();
      Double cell = keys.isEmpty() ? null : entry.cells().get(keys);
      String cellName = keys.isEmpty() && record.name().contains("[")
          ? " " + record.name().substring(record.name().indexOf('[')) : "";
      String value = cell != null ? number(cell, parameter.unit())
          : entry.wholeTable() ? "a table of " + entry.cells().size() + " values" : abridged(record.value());
      lines.add("Value" + cellName + ": " + value + record.validFrom().map(date -> " from " + date).orElse(""));
      lines.add("Source: " + record.source() + " (" + record.status().name().toLowerCase(Locale.ROOT).replace('_', ' ')
          + "), " + draft.shown(record.location()));
    }
    return lines;
  }

  /** A declaration that has no one value. */
  List<String> declaration(Named named) {
    List<String> lines = new ArrayList<>();
    lines.add(Outliner.keyword(named) + (named.getTitle() == null ? "" : ": " + named.getTitle()));
    if (named instanceof Scenario scenario) {
      Nodes.texts(scenario, ScenarioPackage.Literals.SCENARIO__PARENTS).forEach(name -> lines.add("extends " + name));
      scenario.getStresses().stream().limit(MOST_ROWS).map(Nodes::text).forEach(lines::add);
    }
    draft.inventory().fit(named.getName()).filter(fit -> named instanceof Assumption).ifPresent(fit -> {
      fit.fit().estimates().forEach(found -> lines.add(found.name() + " = " + number(found.value(), found.unit())));
      lines.add(source(fit));
    });
    lines.add("Declared at " + draft.shown(Nodes.nameLocation(named)));
    return lines;
  }

  private static String abridged(String text) {
    return text.length() > LONGEST_EXPRESSION ? text.substring(0, LONGEST_EXPRESSION) + "…" : text;
  }
}
