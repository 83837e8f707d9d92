package org.orsastudio.cli;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.engine.results.Json;
import org.orsastudio.reserving.Reserves;
import org.orsastudio.reserving.fit.ReserveAnalysis;
import org.orsastudio.reserving.risk.Outcomes;

/** The JSON of {@code orsa reserve}. */
final class ReserveJson {

  private ReserveJson() {
  }

  static JsonObject of(String method, ReserveAnalysis analysis) {
    Reserves reserves = analysis.reserves();
    JsonObject json = Json.object(
        "method", method,
        "total", total(analysis),
        "origins", IntStream.range(0, reserves.triangle().originCount()).mapToObj(each -> origin(analysis, each))
            .toList(),
        "factors", list(analysis.chainLadder().factors()),
        "tail_factor", analysis.chainLadder().tailFactor(),
        "periods_per_year", reserves.triangle().timing().periodsPerYear(),
        "payments", list(reserves.yearlyPayments()));
    analysis.mack().ifPresent(mack -> add(json, "sigmas", list(mack.sigmas()),
        "variance_ratios", IntStream.range(0, analysis.chainLadder().steps()).mapToObj(mack::varianceRatio).toList()));
    analysis.poisson().ifPresent(poisson -> add(json, "scale", poisson.scale()));
    analysis.outcomes().map(Outcomes::simulation)
        .ifPresent(simulation -> add(json, "paths", simulation.paths(), "seed", simulation.seed()));
    add(json,
        "tests", analysis.checks().tests().stream().map(test -> Json.object("name", test.name(),
            "assumption", test.assumption(), "statistic", test.statistic(), "probability", test.probability(),
            "supported", test.supported())).toList(),
        "linearity", analysis.checks().linearity().stream().map(step -> Json.object("from", step.from() + 1,
            "correlation", step.correlation(), "statistic", step.statistic(), "probability", step.probability()))
            .toList(),
        "plots", analysis.plots().stream().map(plot -> Json.object("type", plot.type(), "band", plot.band(),
            "points", plot.points().stream().map(point -> List.of(point.x(), point.y())).toList())).toList(),
        "warnings", analysis.warnings());
    return json;
  }

  private static JsonObject total(ReserveAnalysis analysis) {
    Reserves reserves = analysis.reserves();
    JsonObject total = Json.object("latest", reserves.totalLatest(), "ultimate", reserves.totalUltimate(),
        "reserve", reserves.totalReserve(), "next_year_payments", reserves.yearlyPayments()[0]);
    analysis.mack().ifPresent(
        mack -> add(total, "mack_se", mack.ultimateError().total(), "cdr_se", mack.oneYearError().total()));
    analysis.outcomes().ifPresent(outcomes -> {
      addStatistic(total, "mean", outcomes.mean());
      addStatistic(total, "sd", outcomes.standardDeviation());
      ReserveText.LEVELS.forEach(
          level -> addStatistic(total, "q" + Math.round(1000 * level), outcomes.quantile(level)));
    });
    analysis.risk().ifPresent(risk -> {
      add(total, risk.name("sigma"), risk.sigma(), risk.name("shock"), risk.shock());
      risk.sigmaError().ifPresent(
          error -> add(total, risk.name("sigma_error"), error, risk.name("shock_error"), risk.shockError()));
    });
    return total;
  }

  private static JsonObject origin(ReserveAnalysis analysis, int origin) {
    Reserves reserves = analysis.reserves();
    JsonObject json = Json.object("origin", reserves.triangle().origin(origin),
        "latest", reserves.triangle().latest(origin), "ultimate", reserves.ultimate(origin),
        "reserve", reserves.reserve(origin));
    analysis.mack().ifPresent(mack ->
        add(json, "mack_se", mack.ultimateError().ofOrigin(origin), "cdr_se", mack.oneYearError().ofOrigin(origin)));
    return json;
  }

  private static void addStatistic(JsonObject json, String name, Outcomes.Statistic statistic) {
    add(json, name, statistic.value(), name + "_error", statistic.error());
  }

  private static void add(JsonObject json, Object... keysAndValues) {
    Json.object(keysAndValues).asMap().forEach(json::add);
  }

  private static List<Double> list(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }
}
