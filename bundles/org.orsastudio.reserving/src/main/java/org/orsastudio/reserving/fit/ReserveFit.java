package org.orsastudio.reserving.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.reserving.Reserves;
import org.orsastudio.reserving.Triangle;
import org.orsastudio.reserving.risk.Mack;
import org.orsastudio.reserving.risk.Outcomes;

/** Lays out an analysis as the estimates and tables that a study can refer to. */
final class ReserveFit {

  private final ReserveAnalysis analysis;
  private final double unit;
  private final Fit.Builder fit;

  private ReserveFit(ReserveAnalysis analysis, double unit) {
    this.analysis = analysis;
    this.unit = unit;
    Triangle triangle = analysis.reserves().triangle();
    int months = triangle.timing().developmentMonths();
    fit = Fit.to(triangle.originCount() + " origins, " + triangle.origin(0) + " to "
        + triangle.origin(triangle.originCount() - 1) + ", over " + triangle.developmentCount()
        + " development periods of " + months + (months == 1 ? " month" : " months"));
  }

  /**
   * Builds the fit.
   *
   * @param unit the amount of money that 1 in the triangle stands for
   */
  static Fit of(ReserveAnalysis analysis, double unit) {
    ReserveFit layout = new ReserveFit(analysis, unit);
    layout.addReserves(analysis.reserves());
    analysis.risk().ifPresent(layout::addRisk);
    analysis.mack().ifPresent(layout::addMack);
    analysis.poisson().ifPresent(model -> layout.money("scale", model.scale(), "Pearson's variance over mean."));
    analysis.outcomes().ifPresent(layout::addOutcomes);
    layout.addChecks();
    return layout.fit.build();
  }

  private void addReserves(Reserves reserves) {
    double[] payments = reserves.yearlyPayments();
    money("reserve", reserves.totalReserve(), "What remains to be paid, undiscounted.");
    money("ultimate", reserves.totalUltimate(), "The final cost of all origins.");
    money("latest", reserves.totalLatest(), "What has been paid so far.");
    money("next_year_payments", payments[0], "What is paid on these claims in the next twelve months.");
    fit.estimate("tail_factor", analysis.chainLadder().tailFactor(), Unit.NUMBER,
        "The factor from the last development period to the ultimate.");
    Triangle triangle = reserves.triangle();
    fit.table(new EstimateTable("origins", Unit.MONEY, List.of("latest", "ultimate", "reserve"),
        rows(triangle.originCount(), triangle::origin, origin -> List.of(
            unit * triangle.latest(origin), unit * reserves.ultimate(origin), unit * reserves.reserve(origin))),
        "The amounts of each origin."));
    fit.table(new EstimateTable("payments", Unit.MONEY, List.of("payments"),
        rows(payments.length, ReserveFit::fromOne, year -> List.of(unit * payments[year])),
        "The payments of each year after the last diagonal."));
    double[] factors = analysis.chainLadder().factors();
    fit.table(new EstimateTable("factors", Unit.NUMBER, List.of("factor"),
        rows(factors.length, ReserveFit::fromOne, from -> List.of(factors[from])),
        "The factor from each development period to the next."));
  }

  private void addRisk(RelativeRisk risk) {
    String horizon = risk.oneYear() ? "over one year" : "to the ultimate";
    fit.estimate(risk.name("sigma"), risk.sigma(), Unit.SHARE,
        "The standard error " + horizon + ", as a share of the reserve.");
    risk.sigmaError().ifPresent(error -> monteCarloError(risk.name("sigma"), error, Unit.SHARE));
    fit.estimate(risk.name("shock"), risk.shock(), Unit.SHARE,
        "The risk measure of the loss " + horizon + ", as a share of the reserve.");
    risk.shockError().ifPresent(error -> monteCarloError(risk.name("shock"), error, Unit.SHARE));
  }

  private void addMack(Mack mack) {
    money("mack_se", mack.ultimateError().total(), "Mack's standard error, to the ultimate.");
    money("cdr_se", mack.oneYearError().total(), "Merz and Wüthrich's standard error, over one year.");
    Triangle triangle = analysis.reserves().triangle();
    fit.table(new EstimateTable("errors", Unit.MONEY, List.of("mack_se", "cdr_se"),
        rows(triangle.originCount(), triangle::origin, origin -> List.of(
            unit * mack.ultimateError().ofOrigin(origin), unit * mack.oneYearError().ofOrigin(origin))),
        "The standard errors of each origin."));
    double[] sigmas = mack.sigmas();
    fit.table(new EstimateTable("sigmas", Unit.NUMBER, List.of("sigma"),
        rows(sigmas.length, ReserveFit::fromOne, from -> List.of(sigmas[from])),
        "Mack's σ from each development period, for amounts in the triangle's unit."));
    Map<String, List<Double>> ratios = new LinkedHashMap<>();
    for (int from = 0; from < sigmas.length; from++) {
      String period = fromOne(from);
      mack.varianceRatio(from).ifPresent(ratio -> ratios.put(period, List.of(ratio)));
    }
    fit.table(new EstimateTable("variance_ratios", Unit.NUMBER, List.of("ratio"), ratios,
        "σ² / (f² C) from each development period, which should be far below 1."));
  }

  private void addOutcomes(Outcomes outcomes) {
    String subject = analysis.method() == Method.RE_RESERVING ? "the one-year loss." : "all future payments.";
    statistic("mean", outcomes.mean(), "The mean of " + subject);
    statistic("sd", outcomes.standardDeviation(), "The standard deviation of " + subject);
    statistic("q995", outcomes.quantile(ReserveAnalysis.SOLVENCY_LEVEL), "The 99.5% quantile of " + subject);
  }

  private void addChecks() {
    Map<String, List<Double>> steps = new LinkedHashMap<>();
    analysis.checks().linearity().forEach(
        step -> steps.put(fromOne(step.from()), List.of(step.correlation(), step.statistic(), step.probability())));
    fit.table(new EstimateTable("linearity", Unit.NUMBER, List.of("correlation", "statistic", "probability"), steps,
        "Each column's correlation with the next, and the test that their line passes through zero."));
    analysis.checks().tests().forEach(fit::test);
    analysis.plots().forEach(fit::plot);
    analysis.warnings().forEach(warning -> fit.warn(warning.location(), warning.message()));
  }

  private void statistic(String name, Outcomes.Statistic statistic, String help) {
    money(name, statistic.value(), help);
    monteCarloError(name, unit * statistic.error(), Unit.MONEY);
  }

  private void monteCarloError(String name, double error, Unit errorUnit) {
    fit.estimate(name + "_error", error, errorUnit, "The Monte Carlo error of " + name + ".");
  }

  private void money(String name, double amount, String help) {
    fit.estimate(name, unit * amount, Unit.MONEY, help);
  }

  private static Map<String, List<Double>> rows(int count, IntFunction<String> key, IntFunction<List<Double>> values) {
    Map<String, List<Double>> rows = new LinkedHashMap<>();
    for (int index = 0; index < count; index++) {
      rows.put(key.apply(index), values.apply(index));
    }
    return rows;
  }

  private static String fromOne(int index) {
    return Integer.toString(index + 1);
  }
}
