package org.orsastudio.engine.capital;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.orsastudio.api.Figure;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.CurveRule;
import org.orsastudio.api.capital.CurveRuleKind;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.engine.market.Market;

/** The regime at one year end, under the parameters of one date. Immutable once built. */
final class YearPlan {

  private final TreeCompiler tree;
  private final List<CurveRule> curveRules = new ArrayList<>();
  private final Set<RegimeEntry> curveEntries = new HashSet<>();
  /** The risk margin and the modules that it rests on, which come before the year's result. */
  private final List<Step> beforeResult;
  private final List<Step> afterResult;
  private final List<Step> ofTheNeeds;
  private Optional<SolvencyNeeds> needs = Optional.empty();

  YearPlan(Surroundings surroundings, Market market, LocalDate date, boolean isOpening) {
    CheckedRegime regime = surroundings.study().regime();
    for (int currency = 0; currency < market.currencyCount(); currency++) {
      curveRules.add(curveRule(regime, market.code(currency), date, surroundings));
    }
    List<Step> steps = new ArrayList<>();
    tree = new TreeCompiler(surroundings, regime, date, "", steps);
    tree.figure(CheckedRegime.RISK_MARGIN);
    int early = steps.size();
    regime.modules().forEach(tree::assess);
    surroundings.diagnostics().throwIfErrors();
    int late = steps.size();
    surroundings.study().needs().ifPresent(checked -> {
      Figure standard = tree.figure(CheckedRegime.SCR).orElseThrow(
          () -> new InputException(
              checked.location(), "the SCR is not assessed, so the needs have nothing to start from"));
      NeedsCompiler compiler = new NeedsCompiler(surroundings, checked, date, steps);
      needs = isOpening ? Optional.of(compiler.compileGaps(standard)) : Optional.empty();
      surroundings.diagnostics().throwIfErrors();
      compiler.compile(standard);
    });
    beforeResult = List.copyOf(steps.subList(0, early));
    afterResult = List.copyOf(steps.subList(early, late));
    ofTheNeeds = List.copyOf(steps.subList(late, steps.size()));
  }

  private CurveRule curveRule(CheckedRegime regime, String currency, LocalDate date, Surroundings surroundings) {
    return regime.curve().flatMap(module -> {
      DatedParameters parameters = new DatedParameters(module, date);
      Optional<CurveRule> rule = ((CurveRuleKind) module.kind()).compile(parameters, currency, module.location());
      Header header = surroundings.study().header();
      if (rule.isPresent()) {
        curveEntries.addAll(parameters.entries());
      } else if (currency.equals(header.currency()) && module.entries().stream().anyMatch(YearPlan::isByCurrency)) {
        surroundings.diagnostics().warning(header.location(), "the regime has no rule to extrapolate " + currency
            + " rates, so the study's curve is used as it stands");
      }
      return rule;
    }).orElse(CurveRule.AS_GIVEN);
  }

  private static boolean isByCurrency(RegimeEntry entry) {
    return entry.cells().keySet().stream().anyMatch(keys -> !keys.isEmpty());
  }

  List<CurveRule> curveRules() {
    return curveRules;
  }

  List<Step> beforeResult() {
    return beforeResult;
  }

  List<Step> afterResult() {
    return afterResult;
  }

  List<Step> ofTheNeeds() {
    return ofTheNeeds;
  }

  Assessment assessment(CheckedModule module) {
    return tree.assess(module);
  }

  boolean uses(RegimeEntry entry) {
    return tree.uses(entry) || curveEntries.contains(entry);
  }

  Optional<SolvencyNeeds> needs() {
    return needs;
  }
}
