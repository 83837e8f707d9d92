package org.orsastudio.engine.results;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.SimulationResult;

/** The simulation, the appetite and the analyses as JSON. */
final class FindingsJson {

  private FindingsJson() {
  }

  static List<JsonObject> figures(SimulationResult simulation) {
    List<JsonObject> figures = new ArrayList<>();
    simulation.distributions().forEach(distribution -> distribution.statistics().forEach((statistic, estimate) ->
        figures.add(Json.object("scenario", SimulationResult.SCENARIO, "year", distribution.year(),
            "name", distribution.figure(), "statistic", statistic, "value", estimate.value(), "error",
                estimate.error()))));
    return figures;
  }

  static JsonObject simulation(SimulationResult simulation) {
    return Json.object("paths", simulation.paths(), "seed", simulation.seed(),
        "world", simulation.riskNeutral() ? "risk_neutral" : "real_world", "copula", simulation.copula(),
        "insolvency", breaches(simulation.insolvency()),
        "worst_paths", simulation.worstPaths().stream()
            .map(path -> Json.object("path", path.path(), "year", path.year(), "solvency_ratio", path.solvencyRatio()))
                .toList(),
        "worst_share", simulation.worstShare(),
        "worst_drivers", simulation.worstDrivers().stream().map(FindingsJson::contribution).toList(),
        "checks", simulation.checks().stream().map(check -> Json.object("risk", check.risk(), "type", check.type(),
            "year", check.year(), "expected", check.expected(), "simulated", estimated(check.simulated()),
            "passed", check.passed())).toList());
  }

  private static JsonObject estimated(Estimated estimate) {
    return Json.object("value", estimate.value(), "error", estimate.error());
  }

  private static JsonObject contribution(SimulationResult.Contribution contribution) {
    return Json.object("name", contribution.name(), "effect", estimated(contribution.effect()));
  }

  private static JsonObject breaches(SimulationResult.Breaches breaches) {
    return Json.object("overall", estimated(breaches.overall()), "by_year", breaches.byYear().entrySet().stream()
        .map(year -> Json.object(
            "year", year.getKey(), "value", year.getValue().value(), "error", year.getValue().error())).toList());
  }

  static JsonObject appetite(AppetiteResult appetite) {
    return Json.object("breached", appetite.isBreached(), "required_cover", appetite.requiredCover(),
        "statements", appetite.statements().stream().map(statement -> Json.object("text", statement.text(),
            "title", statement.title(), "probability", statement.probability(), "verdict", statement.verdict(),
            "close_call", statement.closeCall(), "breaches", statement.breaches().map(FindingsJson::breaches),
            "breached_in", statement.breachedIn())).toList(),
        "tolerances", appetite.tolerances().map(tolerances -> Json.object("level", tolerances.level(),
            "risks", tolerances.risks().stream().map(risk -> Json.object("name", risk.contribution().name(),
                "contribution", estimated(risk.contribution().effect()), "tolerance", risk.tolerance())).toList())),
        "least_capital",
            appetite.leastCapital().map(least -> Json.object("own_funds", least.ownFunds(), "change", least.change())));
  }

  static JsonObject analysis(AnalysisResult analysis) {
    AnalysisResult.Subject subject = analysis.subject();
    JsonObject json = Json.object(
        "name", subject.name(), "figure", subject.figure(), "year", subject.year(), "central", subject.central());
    details(analysis).entrySet().forEach(member -> json.add(member.getKey(), member.getValue()));
    return json;
  }

  private static JsonObject details(AnalysisResult analysis) {
    if (analysis instanceof AnalysisResult.Sensitivity sensitivity) {
      return Json.object("type", "sensitivity", "swings", sensitivity.swings().stream().map(swing -> Json.object(
          "move", move(swing.move()), "down", swing.down(), "up", swing.up(), "elasticity", swing.elasticity()))
              .toList());
    }
    if (analysis instanceof AnalysisResult.Limits limits) {
      return Json.object(
          "type", "limit", "threshold", limits.threshold(), "limits", limits.limits().stream().map(limit -> Json.object(
          "driver", limit.driver(), "reachable", limit.move().isPresent(), "planned", limit.planned(), "limit",
              limit.limit(),
          "move", limit.move().map(FindingsJson::move), "reached", limit.reached())).toList());
    }
    AnalysisResult.ReverseStress reverse = (AnalysisResult.ReverseStress) analysis;
    return Json.object("type", "reverse stress", "target", reverse.target(), "reachable", !reverse.moves().isEmpty(),
        "moves", reverse.moves().stream().map(FindingsJson::move).toList(), "distance", reverse.distance(),
        "reached", reverse.reached(), "scenario", reverse.scenario());
  }

  private static JsonObject move(AnalysisResult.Move move) {
    return Json.object(
        "driver", move.driver(), "relative", move.relative(), "amount", move.amount(), "text", move.text());
  }
}
