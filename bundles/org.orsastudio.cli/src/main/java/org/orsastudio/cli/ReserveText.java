package org.orsastudio.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.TestResult;
import org.orsastudio.reserving.Reserves;
import org.orsastudio.reserving.Triangle;
import org.orsastudio.reserving.fit.Method;
import org.orsastudio.reserving.fit.ReserveAnalysis;
import org.orsastudio.reserving.risk.Outcomes;

/** The tables of {@code orsa reserve}. */
final class ReserveText {

  /** The quantiles that a simulation reports. */
  static final List<Double> LEVELS = List.of(0.5, 0.75, 0.95, ReserveAnalysis.SOLVENCY_LEVEL);

  private ReserveText() {
  }

  static String of(ReserveAnalysis analysis) {
    StringJoiner text = new StringJoiner("\n").add(origins(analysis)).add(steps(analysis));
    analysis.outcomes().ifPresent(outcomes -> text.add(distribution(analysis.method(), outcomes)));
    text.add(summary(analysis));
    if (!analysis.checks().tests().isEmpty()) {
      text.add(tests(analysis.checks().tests()));
    }
    return text.toString();
  }

  private static String origins(ReserveAnalysis analysis) {
    Reserves reserves = analysis.reserves();
    Triangle triangle = reserves.triangle();
    List<String> headers = new ArrayList<>(List.of("Latest", "Ultimate", "Reserve"));
    analysis.mack().ifPresent(mack -> headers.addAll(List.of("Mack error", "One-year error")));
    TextTable table = new TextTable().row("Origin", headers);
    for (int index = 0; index < triangle.originCount(); index++) {
      int origin = index;
      List<String> cells = amounts(triangle.latest(origin), reserves.ultimate(origin), reserves.reserve(origin));
      analysis.mack().ifPresent(
          mack -> cells.addAll(amounts(mack.ultimateError().ofOrigin(origin), mack.oneYearError().ofOrigin(origin))));
      table.row(triangle.origin(origin), cells);
    }
    List<String> totals = amounts(reserves.totalLatest(), reserves.totalUltimate(), reserves.totalReserve());
    analysis.mack()
        .ifPresent(mack -> totals.addAll(amounts(mack.ultimateError().total(), mack.oneYearError().total())));
    return table.row("Total", totals).toString();
  }

  private static String steps(ReserveAnalysis analysis) {
    TextTable table = new TextTable().row("Development",
        analysis.mack().isPresent() ? List.of("Factor", "Sigma", "Variance ratio") : List.of("Factor"));
    double[] factors = analysis.chainLadder().factors();
    for (int step = 0; step < factors.length; step++) {
      int from = step;
      List<String> cells = new ArrayList<>(List.of(TextTable.amount(factors[from], 6)));
      analysis.mack().ifPresent(mack -> cells.addAll(
          List.of(TextTable.amount(mack.sigmas()[from], 4), TextTable.amount(mack.varianceRatio(from), 6))));
      table.row((from + 1) + " to " + (from + 2), cells);
    }
    if (analysis.chainLadder().tail().isPresent()) {
      table.row("Tail", TextTable.amount(analysis.chainLadder().tailFactor(), 6));
    }
    return table.toString();
  }

  private static String distribution(Method method, Outcomes outcomes) {
    TextTable table = new TextTable().row(method == Method.RE_RESERVING ? "One-year loss" : "Future payments",
        outcomes.simulation().paths() + " paths", "Monte Carlo error");
    table.row("Mean", amounts(outcomes.mean()));
    table.row("Standard deviation", amounts(outcomes.standardDeviation()));
    LEVELS.forEach(level -> table.row(Unit.SHARE.format(level) + " quantile", amounts(outcomes.quantile(level))));
    return table.toString();
  }

  private static String summary(ReserveAnalysis analysis) {
    TextTable table = new TextTable()
        .row("Development periods in a year", "" + analysis.reserves().triangle().timing().periodsPerYear())
        .row("Payments in the next twelve months", amounts(analysis.reserves().yearlyPayments()[0]));
    analysis.risk().ifPresent(risk -> {
      String horizon = risk.oneYear() ? "One-year" : "Ultimate";
      table.row(horizon + " sigma, on the reserve", share(risk.sigma(), risk.sigmaError()));
      table.row(horizon + " shock, on the reserve", share(risk.shock(), risk.shockError()));
    });
    return table.toString();
  }

  private static String tests(List<TestResult> tests) {
    TextTable table = new TextTable().row("Assumption", "Statistic", "p-value", "Verdict");
    tests.forEach(test -> table.row(test.name() + ": " + test.assumption(), TextTable.amount(test.statistic(), 3),
        TextTable.amount(test.probability(), 3), test.supported() ? "not rejected" : "rejected"));
    return table.toString();
  }

  private static List<String> share(double value, OptionalDouble error) {
    return List.of(
        TextTable.percent(OptionalDouble.of(value), 2), error.isPresent() ? "± " + TextTable.percent(error, 2) : "");
  }

  private static List<String> amounts(Outcomes.Statistic statistic) {
    return amounts(statistic.value(), statistic.error());
  }

  private static List<String> amounts(double... values) {
    return new ArrayList<>(Arrays.stream(values).mapToObj(value -> TextTable.amount(value, 2)).toList());
  }
}
