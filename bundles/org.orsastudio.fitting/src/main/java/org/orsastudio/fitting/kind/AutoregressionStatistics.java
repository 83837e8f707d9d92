package org.orsastudio.fitting.kind;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.Step;
import org.orsastudio.statistics.Regression;

/** Adds the statistics of the regression of each value on the one before to a fit. */
final class AutoregressionStatistics {

  private AutoregressionStatistics() {
  }

  static void add(Regression regression, Step step, Fit.Builder fit) {
    Map<String, List<Double>> rows = new LinkedHashMap<>();
    rows.put("intercept", List.of(regression.coefficient(0)));
    rows.put("intercept_t", List.of(regression.significance(0).statistic()));
    rows.put("slope", List.of(regression.coefficient(1)));
    rows.put("slope_error", List.of(regression.standardError(1)));
    rows.put("slope_t", List.of(regression.significance(1).statistic()));
    rows.put("residual_error", List.of(regression.residualDeviation()));
    rows.put("r_squared", List.of(regression.determination()));
    rows.put("adjusted_r_squared", List.of(regression.adjustedDetermination()));
    rows.put("f", List.of(regression.fisherStatistic()));
    rows.put("durbin_watson", List.of(regression.durbinWatson()));
    fit.table(new EstimateTable("regression", Unit.NUMBER, List.of("value"), rows,
        "Of each value on the one a " + step.name().toLowerCase(Locale.ROOT) + " before. Not yearly parameters."));
  }
}
