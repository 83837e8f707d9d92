package org.orsastudio.engine.results;

import com.google.gson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.results.FitRecord;

/** A fitted model as JSON. */
public final class FitJson {

  private FitJson() {
  }

  public static JsonObject of(FitRecord record) {
    Fit fit = record.fit();
    Map<String, Double> values = new LinkedHashMap<>();
    fit.estimates().forEach(estimate -> values.put(estimate.name(), estimate.value()));
    return Json.object(
        "name", record.name(),
        "model", record.kind(),
        "data", fit.data(),
        "parameters", values,
        "definitions", fit.estimates().stream().map(estimate -> Json.object("name", estimate.name(),
            "unit", estimate.unit(), "per", estimate.per(), "help", estimate.help())).toList(),
        "likelihood", fit.likelihood().map(likelihood -> Json.object("log_likelihood", likelihood.logLikelihood(),
            "parameters", likelihood.parameters(), "observations", likelihood.observations(),
            "aic", likelihood.akaike(), "bic", likelihood.bayesian())),
        "tables", fit.tables().stream().map(table -> Json.object("name", table.name(), "columns", table.columns(),
            "rows", table.rows())).toList(),
        "tests", fit.tests().stream().map(test -> Json.object("name", test.name(), "assumption", test.assumption(),
            "statistic", test.statistic(), "p_value", test.probability(), "supported", test.supported())).toList(),
        "plots", fit.plots().stream().map(plot -> Json.object("type", plot.type(), "band", plot.band(),
            "points", plot.points().stream().map(point -> List.of(point.x(), point.y())).toList())).toList(),
        "warnings", fit.warnings());
  }
}
