package org.orsastudio.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;
import org.orsastudio.engine.results.OutputFolder;
import org.orsastudio.explain.SavedResults;
import org.orsastudio.explain.Wording;
import org.orsastudio.explain.diff.Attribution;
import org.orsastudio.explain.diff.Comparison;
import org.orsastudio.explain.diff.InputChange;

/** The tables that {@code orsa diff} prints. */
final class DiffText {

  private static final int FIGURES_SHOWN = 15;
  private static final int LONGEST_TEXT = 200;
  private static final int LONGEST_LABEL = 56;

  private final Comparison comparison;
  private final SavedResults second;
  private final int lastYear;
  /** What 1 stands for in an amount. */
  private final double unit;

  DiffText(Comparison comparison) {
    this.comparison = comparison;
    second = comparison.second();
    lastYear = Math.min(comparison.first().horizon(), second.horizon());
    double assets = Math.abs(second.value(Results.CENTRAL, 0, "assets"));
    unit = assets >= 1e8 ? 1e6 : assets >= 1e5 ? 1e3 : 1;
  }

  String text(boolean allFigures) {
    String notes = comparison.notes().stream().map(note -> "\n" + note).collect(Collectors.joining());
    return "From " + comparison.first().folder() + " to " + second.folder() + ", "
        + (comparison.scenario().equals(Results.CENTRAL) ? "central plan" : "scenario " + comparison.scenario())
        + ". Amounts are in " + second.currency() + (unit == 1e6 ? " million" : unit == 1e3 ? " thousand" : "")
        + ", and changes of ratios in points." + notes + "\n\n" + inputs() + "\n" + attribution() + "\n"
            + figures(allFigures);
  }

  private String inputs() {
    StringBuilder text =
        new StringBuilder(comparison.inputs().isEmpty() ? "No input changed.\n" : "Inputs that changed\n");
    for (InputChange input : comparison.inputs()) {
      String place = Wording.place(input.location());
      text.append("  ").append(input.name()).append("  (")
          .append(input.sort().name().toLowerCase(Locale.ROOT).replace('_', ' '))
          .append(place.equals(input.name()) || place.equals(OutputFolder.RESULTS) ? "" : ", " + place).append(")\n");
      int same = sameStart(input);
      input.before().ifPresent(was -> text.append("    - ").append(cut(from(was, same), LONGEST_TEXT)).append('\n'));
      input.after().ifPresent(now -> text.append("    + ").append(cut(from(now, same), LONGEST_TEXT)).append('\n'));
    }
    return text.toString();
  }

  /** How much two long texts can skip, so that their first difference is still shown when they are cut. */
  private static int sameStart(InputChange input) {
    int first = Arrays.mismatch(input.before().orElse("").toCharArray(), input.after().orElse("").toCharArray());
    return first > LONGEST_TEXT / 2 ? first - LONGEST_TEXT / 4 : 0;
  }

  private static String from(String text, int start) {
    return start == 0 ? text : "…" + text.substring(start);
  }

  private static String cut(String text, int length) {
    return text.length() > length ? text.substring(0, length - 1) + "…" : text;
  }

  private List<String> byYear(IntFunction<String> cell) {
    return IntStream.rangeClosed(0, lastYear).mapToObj(cell).toList();
  }

  private TextTable table(String heading) {
    boolean sameDates = comparison.first().calendarYear(0) == second.calendarYear(0);
    return new TextTable()
        .row(heading, byYear(year -> sameDates ? String.valueOf(second.calendarYear(year)) : "year " + year));
  }

  private String attribution() {
    FigureDefinition figure = comparison.figure();
    IntToDoubleFunction before = year -> comparison.first().value(comparison.scenario(), year, figure.name());
    IntToDoubleFunction after = year -> second.value(comparison.scenario(), year, figure.name());
    TextTable table = table(figure.label())
        .row("  First run", byYear(year -> level(before.applyAsDouble(year), figure)));
    StringBuilder remarks = new StringBuilder();
    comparison.attribution().ifPresentOrElse(found -> {
      found.effects().stream().filter(effect -> !effect.isNil()).forEach(effect -> {
        table.row("    " + cut(names(effect.inputs()), LONGEST_LABEL),
            byYear(year -> change(effect.byYear().get(year), figure)));
        if (effect.inputs().size() > 1 || !effect.given().isEmpty()) {
          remarks.append(names(effect.inputs())).append(effect.inputs().size() > 1 ? ": tried together" : ": tried")
              .append(effect.given().isEmpty() ? "" : " after " + names(effect.given()))
              .append(", since the study is not valid otherwise.\n");
        }
      });
      table.row("    Remainder", byYear(year -> change(found.remainder(year), figure)));
      remark(remarks, "No effect alone: ",
          found.effects().stream().filter(Attribution.Effect::isNil).flatMap(effect -> effect.inputs().stream())
              .toList());
      remark(remarks, "Not tried apart, and so left in the remainder: ", found.untried());
      if (!found.effects().isEmpty()) {
        remarks.append("Each input is changed alone in the first run. The remainder is what they do only together.\n");
      }
    }, () -> table.row(
        "    Change", byYear(year -> change(after.applyAsDouble(year) - before.applyAsDouble(year), figure))));
    return table.row("  Second run", byYear(year -> level(after.applyAsDouble(year), figure))) + remarks.toString();
  }

  private static void remark(StringBuilder remarks, String opening, List<InputChange> inputs) {
    if (!inputs.isEmpty()) {
      remarks.append(opening).append(names(inputs)).append(".\n");
    }
  }

  private static String names(List<InputChange> inputs) {
    return inputs.stream().map(InputChange::name).collect(Collectors.joining(", "));
  }

  private String figures(boolean all) {
    if (comparison.figures().isEmpty()) {
      return "No figure changed.\n";
    }
    Map<String, Double> largest = new LinkedHashMap<>();
    Map<String, Set<String>> byScenario = new LinkedHashMap<>();
    for (Comparison.FigureChange change : comparison.figures()) {
      SavedResults.Key key = change.key();
      byScenario.computeIfAbsent(key.scenario(), unused -> new HashSet<>()).add(key.name());
      if (key.scenario().equals(comparison.scenario())) {
        largest.merge(key.name(), Math.abs(orZero(change.after() - change.before())), Math::max);
      }
    }
    Set<String> shown = largest.keySet().stream()
        .sorted(Comparator.comparing((String name) -> !name.matches("own_funds|scr|mcr")).thenComparing(
            name -> -largest.getOrDefault(name, 0.0))).limit(all ? Long.MAX_VALUE : FIGURES_SHOWN)
                .collect(Collectors.toSet());
    TextTable table = table("Changes in figures");
    largest.keySet().stream().filter(shown::contains)
        .forEach(name -> table.row("  " + name, byYear(year -> cell(name, year))));
    return (shown.isEmpty() ? "" : table.toString())
        + (shown.size() < largest.size() ? "These are the largest of " + largest.size() + "; --all lists them all.\n"
            : "")
        + byScenario.entrySet().stream().map(scenario -> scenario.getKey() + " " + scenario.getValue().size())
            .collect(Collectors.joining(", ", "Figures that changed, by scenario: ", ".\n"));
  }

  private static double orZero(double value) {
    return Double.isNaN(value) ? 0 : value;
  }

  private String cell(String name, int year) {
    double before = comparison.first().value(comparison.scenario(), year, name);
    double after = second.value(comparison.scenario(), year, name);
    if (Double.isNaN(before) != Double.isNaN(after)) {
      return Double.isNaN(before) ? "new" : "gone";
    }
    return change(
        after - before, (second.definitions().containsKey(name) ? second : comparison.first()).requireFigure(name));
  }

  private double shown(double value, FigureDefinition figure) {
    return switch (figure.measure()) {
      case RATIO -> 100 * value;
      case BALANCE, FLOW -> value / unit;
      case NUMBER -> value;
    };
  }

  private String level(double value, FigureDefinition figure) {
    return Double.isNaN(value) ? "-"
        : TextTable.amount(shown(value, figure), 2) + (figure.measure() == FigureDefinition.Measure.RATIO ? "%" : "");
  }

  private String change(double value, FigureDefinition figure) {
    if (Double.isNaN(value)) {
      return "-";
    }
    double rounded = Math.rint(100 * shown(value, figure)) / 100 + 0.0;
    return (rounded > 0 ? "+" : "") + TextTable.amount(rounded, 2);
  }
}
