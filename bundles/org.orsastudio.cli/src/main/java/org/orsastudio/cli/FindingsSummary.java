package org.orsastudio.cli;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;

/** What {@code orsa run} prints of the simulation, the appetite and the analyses. */
final class FindingsSummary {

  private final Results results;
  private final DoubleFunction<String> amount;
  private final StringBuilder text = new StringBuilder();

  private FindingsSummary(Results results, DoubleFunction<String> amount) {
    this.results = results;
    this.amount = amount;
  }

  /** The function writes an amount with its unit. */
  static String of(Results results, DoubleFunction<String> amount) {
    FindingsSummary summary = new FindingsSummary(results, amount);
    results.appetite().ifPresent(summary::appetite);
    results.analyses().forEach(summary::analysis);
    return summary.text.toString();
  }

  private void appetite(AppetiteResult appetite) {
    text.append("\nRisk appetite\n");
    for (AppetiteResult.Statement statement : appetite.statements()) {
      text.append("  ").append(statement.text()).append(": ")
          .append(statement.verdict().name().toLowerCase(Locale.ROOT).replace('_', ' '));
      statement.breaches().filter(breaches -> statement.probability().isPresent()).ifPresent(breaches -> text
          .append(" (met on ").append(percent(1 - breaches.overall().value())).append(" ± ")
          .append(percent(breaches.overall().error())).append(" of paths")
              .append(statement.closeCall() ? ", a close call)" : ")"));
      text.append('\n');
    }
    results.scenarios().get(0).value(AppetiteResult.CAPACITY, 0)
        .ifPresent(capacity -> text.append("  Risk capacity: ").append(amount.apply(capacity)).append('\n'));
    appetite.leastCapital().ifPresent(least ->
        text.append("  Least own funds that meet it: ").append(amount.apply(least.ownFunds())).append('\n'));
  }

  private void analysis(AnalysisResult analysis) {
    AnalysisResult.Subject subject = analysis.subject();
    boolean isRatio = results.definitions().stream()
        .anyMatch(
            figure -> figure.name().equals(subject.figure()) && figure.measure() == FigureDefinition.Measure.RATIO);
    DoubleFunction<String> figure = isRatio ? FindingsSummary::percent : amount;
    text.append('\n').append(subject.title()).append(": ").append(subject.figure())
        .append(subject.year().isPresent() ? " in " + (results.valuationDate().getYear() + subject.year().getAsInt())
            : " at its worst")
        .append(" is ").append(figure.apply(subject.central())).append(" in the plan\n");
    if (analysis instanceof AnalysisResult.Sensitivity sensitivity) {
      TextTable table = new TextTable().row("", "Opposite", "As stated", "Elasticity");
      sensitivity.swings().forEach(swing -> table.row("  " + swing.move().text(), figure.apply(swing.down()),
          figure.apply(swing.up()), TextTable.amount(swing.elasticity(), 3)));
      text.append(table);
    } else if (analysis instanceof AnalysisResult.Limits limits) {
      limits.limits().forEach(limit -> text.append("  ").append(limit.move().isPresent()
          ? figure.apply(limits.threshold()) + " is reached when " + limit.driver() + " is "
              + limit.unit().format(limit.limit().orElseThrow()) + ", against " + limit.unit().format(limit.planned())
          : limit.driver() + " cannot take it to " + figure.apply(limits.threshold())).append('\n'));
    } else if (analysis instanceof AnalysisResult.ReverseStress reverse) {
      text.append(reverse.scenario()
          .map(scenario -> "  It reaches " + figure.apply(reverse.reached()) + " in:\n" + scenario.indent(4))
          .orElse("  " + figure.apply(reverse.target()) + " is unreachable; the nearest found is "
              + figure.apply(reverse.reached()) + "\n"));
    }
  }

  private static String percent(double value) {
    return TextTable.percent(OptionalDouble.of(value), 1);
  }
}
