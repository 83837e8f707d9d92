package org.orsastudio.dsl.check;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.orsastudio.api.results.RiskEntry;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.riskmap.Risk;
import org.orsastudio.model.riskmap.RiskMap;
import org.orsastudio.model.riskmap.RiskmapPackage;
import org.orsastudio.model.scenario.Scenario;

/** Checks the risk map. */
final class RiskMapChecker {

  static final List<String> CATEGORIES = List.of("underwriting", "market", "credit", "liquidity",
      "operational", "strategic", "compliance", "reputation", "climate");
  private static final int HIGHEST_SCORE = 5;

  private RiskMapChecker() {
  }

  static List<RiskEntry> check(List<RiskMap> maps, Diagnostics diagnostics) {
    UniqueNames names = new UniqueNames(diagnostics);
    return maps.stream().flatMap(map -> map.getRisks().stream()).filter(names::claim)
        .flatMap(risk -> diagnostics.attempt(() -> check(risk, diagnostics)).stream()).toList();
  }

  private static RiskEntry check(Risk risk, Diagnostics diagnostics) {
    Nodes.checkWrittenOnce(risk, diagnostics);
    String category = risk.getCategory();
    if (category == null || !CATEGORIES.contains(category)) {
      throw new InputException(Nodes.location(risk, RiskmapPackage.Literals.RISK__CATEGORY), category == null
          ? "the risk needs a category: " + String.join(", ", CATEGORIES)
          : "unknown category '" + category + "'" + Spelling.hint(category, CATEGORIES));
    }
    return new RiskEntry(risk.getName(), risk.getTitle(), category,
        score(risk, RiskmapPackage.Literals.RISK__LIKELIHOOD), score(risk, RiskmapPackage.Literals.RISK__IMPACT),
        Optional.ofNullable(risk.getOwner()), Optional.ofNullable(risk.getMitigation()),
        risk.getTestedBy().stream().map(Scenario::getName).toList());
  }

  private static int score(Risk risk, EStructuralFeature feature) {
    if (risk.eGet(feature) instanceof Integer score && score >= 1 && score <= HIGHEST_SCORE) {
      return score;
    }
    throw new InputException(
        Nodes.location(risk, feature), "the risk's " + feature.getName() + " must be from 1 to " + HIGHEST_SCORE);
  }
}
