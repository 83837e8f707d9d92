package org.orsastudio.engine.results;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.api.results.RiskEntry;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.math.RiskMeasure;

/** The content of {@code results.json}. */
public final class ResultsJson {

  public static final int FORMAT = 1;

  private ResultsJson() {
  }

  /**
   * Lays out the results.
   *
   * @param manifest all that may differ between two runs of the same inputs
   */
  public static JsonObject of(StudyResults results, JsonObject manifest) {
    return Json.object(
        "format", FORMAT,
        "manifest", manifest,
        "study", Json.object("title", results.title(), "valuation", results.valuationDate(),
            "horizon", results.horizon(), "currency", results.currency(), "regime", results.regimeName(),
            "note", results.note()),
        "warnings", results.warnings(),
        "not_assessed", results.notAssessed().stream()
            .map(node -> Json.object("name", node.figure(), "reason", node.notAssessedBecause())).toList(),
        "scenarios", results.scenarios().stream().map(ResultsJson::scenario).toList(),
        "figures", figures(results),
        "definitions", results.definitions().stream().map(figure -> Json.object("name", figure.name(),
            "label", figure.label(), "measure", figure.measure(), "formula", figure.formula())).toList(),
        "drivers", results.study().quantities().stream().map(driver -> driver(driver, results.horizon())).toList(),
        "parameters", results.parameters().stream().map(ResultsJson::parameter).toList(),
        "fits", results.fits().stream().map(FitJson::of).toList(),
        "needs", results.needs().map(ResultsJson::needs),
        "simulation", results.simulation().map(FindingsJson::simulation),
        "appetite", results.appetite().map(FindingsJson::appetite),
        "analyses", results.analyses().stream().map(FindingsJson::analysis).toList(),
        "findings", results.findings().stream().map(InquiryJson::of).toList(),
        "risks", results.risks().stream().map(ResultsJson::risk).toList());
  }

  private static List<JsonObject> figures(StudyResults results) {
    List<JsonObject> figures = new ArrayList<>();
    for (ScenarioResult scenario : results.scenarios()) {
      for (int year = 0; year <= results.horizon(); year++) {
        for (FigureDefinition figure : results.definitions()) {
          OptionalDouble value = scenario.value(figure.name(), year);
          if (value.isPresent() || !results.isOfAnAnalysis(figure)) {
            figures.add(Json.object("scenario", scenario.name(), "year", year, "name", figure.name(), "value", value));
          }
        }
      }
    }
    results.simulation().ifPresent(simulation -> figures.addAll(FindingsJson.figures(simulation)));
    return figures;
  }

  private static JsonObject scenario(ScenarioResult scenario) {
    return Json.object("name", scenario.name(), "title", scenario.title(), "stresses", scenario.stresses(),
        "category", scenario.category(), "source", scenario.source(),
        "actions", scenario.actions().stream().map(action -> Json.object("name", action.name(), "year", action.year(),
            "condition", action.condition(), "effects", action.effects())).toList());
  }

  private static JsonObject driver(Quantity driver, int horizon) {
    return Json.object("name", driver.path(), "written", driver.written(), "location", driver.location(),
        "central", IntStream.rangeClosed(0, horizon).mapToObj(driver.central()::in).toList());
  }

  private static JsonObject parameter(ParameterRecord parameter) {
    return Json.object("name", parameter.name(), "value", parameter.value(), "status", parameter.status(),
        "source", parameter.source(), "overridden", parameter.overridden(), "from", parameter.validFrom(),
        "location", parameter.location());
  }

  private static JsonObject needs(SolvencyNeeds needs) {
    return Json.object(
        "measure", needs.measure().map(measure -> measure.tail() ? "tvar" : "var"),
        "level", needs.measure().map(RiskMeasure::level),
        "parameters", needs.parameters().stream().map(own -> Json.object("name", own.name(), "module", own.module(),
            "capital", own.capital(), "step", own.step(), "cells", own.cells().stream()
                .map(cell -> Json.object("keys", cell.keys(), "standard", cell.standard(), "own", cell.own()))
                    .toList()))
            .toList(),
        "risks", needs.risks().stream().map(risk ->
            Json.object("name", risk.name(), "correlation", risk.correlation(), "loss", risk.loss())).toList());
  }

  private static JsonObject risk(RiskEntry risk) {
    return Json.object("name", risk.name(), "title", risk.title(), "category", risk.category(),
        "likelihood", risk.likelihood(), "impact", risk.impact(), "owner", risk.owner(),
        "mitigation", risk.mitigation(), "tested_by", risk.testedBy());
  }
}
