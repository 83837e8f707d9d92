package org.orsastudio.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.engine.results.StudyResults;

/** The table that {@code orsa run} prints. */
final class RunSummary {

  private static final List<String> AMOUNTS =
      List.of("assets", "technical_provisions", "result", "own_funds", "scr", "mcr", SolvencyNeeds.TOTAL);

  private RunSummary() {
  }

  static String of(StudyResults results) {
    ScenarioResult central = results.scenarios().get(0);
    double assets = Math.abs(central.value("assets", 0).orElseThrow());
    double unit = assets >= 1e8 ? 1e6 : assets >= 1e5 ? 1e3 : 1;
    String unitName = results.currency() + (unit == 1e6 ? " million" : unit == 1e3 ? " thousand" : "");
    List<String> years = byYear(results, year -> String.valueOf(results.valuationDate().getYear() + year));

    TextTable table = new TextTable().row("Central plan, " + unitName, years);
    for (String name : AMOUNTS) {
      results.definitions().stream().filter(figure -> figure.name().equals(name)).forEach(figure ->
          table.row("  " + figure.label(), byYear(results, year -> TextTable.amount(
              central.value(name, year).stream().map(value -> value / unit).findFirst(), 1))));
    }
    table.row("").row("Solvency ratio", years);
    for (ScenarioResult scenario : results.scenarios()) {
      table.row("  " + scenario.name(),
          byYear(results, year -> TextTable.percent(scenario.value("solvency_ratio", year), 0)));
    }
    results.simulation().ifPresent(simulation -> {
      table.row("").row("Solvency ratio on " + TextTable.amount(simulation.paths(), 0) + " paths", years);
      for (String statistic : List.of("q005", "q050", "q500", "q950")) {
        table.row("  " + Unit.SHARE.format(Integer.parseInt(statistic.substring(1)) / 1000.0) + " quantile",
            byYear(results, year -> TextTable.percent(simulation.distributions().stream()
                .filter(found -> found.figure().equals("solvency_ratio") && found.year() == year)
                .mapToDouble(found -> requireNonNull(found.statistics().get(statistic)).value()).findFirst(), 0)));
      }
      table.row("  Probability below 100%", byYear(results, year -> TextTable.percent(
          OptionalDouble.of(requireNonNull(simulation.insolvency().byYear().get(year)).value()), 2)));
    });
    return results.title() + " at " + results.valuationDate() + ", under " + results.regimeTitle() + "\n\n" + table
        + FindingsSummary.of(results, value -> TextTable.amount(value / unit, 1) + " " + unitName)
        + results.findings().stream().map(new FindingsText(unit, unitName)::of).collect(Collectors.joining())
        + caveats(results);
  }

  private static String caveats(StudyResults results) {
    StringBuilder text = new StringBuilder();
    if (!results.notAssessed().isEmpty()) {
      text.append(results.notAssessed().stream().map(CapitalNode::figure)
          .collect(Collectors.joining(", ", "\nNot assessed: ", ".")));
    }
    long assumed = results.parameters().stream()
        .filter(parameter -> parameter.status() == ParameterRecord.Status.ASSUMED).count();
    if (assumed > 0) {
      text.append("\nAssumed regime parameters: ").append(assumed).append(", listed in the results and the report.");
    }
    return text.isEmpty() ? "" : text + "\n";
  }

  private static List<String> byYear(Results results, IntFunction<String> cell) {
    return IntStream.rangeClosed(0, results.horizon()).mapToObj(cell).toList();
  }
}
