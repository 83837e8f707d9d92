package org.orsastudio.tests.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Plugins;

/** The two studies of the savings example. */
class SavingsExampleTest {

  private static Outcome run(String file) {
    return new Outcome(new Engine(Plugins.catalog()).compile(Savings.EXAMPLE.resolve(file), List.of())
        .run(RunOptions.asDeclared().withPaths(0).withoutAnalyses()));
  }

  @Test
  void itHasThePublishedBalanceSheet() {
    Outcome outcome = run("study.orsa");
    assertThat(outcome.warnings()).isEmpty();
    assertThat(outcome.at("policies_valued", 0)).isEqualTo(49_040).isEqualTo(outcome.at("policies_read", 0));
    Map.of("assets", 1_802_484_942.0, "mathematical_reserve", 1_701_571_764.0, "assets.bonds", 1_361_257_411.0,
        "assets.equity", 340_314_353.0, "adjusted_net_assets", 100_913_178.0, "solvency_margin", 0.05 * 1_701_571_764)
        .forEach((figure, value) -> assertThat(outcome.at(figure, 0)).as(figure).isCloseTo(value, within(1.0)));
    Savings.check(outcome.at("embedded_value", 0),
        outcome.at("adjusted_net_assets", 0) + outcome.at("value_in_force", 0) - outcome.at("cost_of_capital", 0));
    assertThat(outcome.at("cost_of_capital", 0)).isPositive();
    // A margin of under 2 points, for about four years.
    assertThat(outcome.at("value_in_force", 0) / outcome.at("mathematical_reserve", 0)).isBetween(0.01, 0.05);
    assertThat(Math.abs(outcome.at("book.retirement.leakage", 0)))
        .isLessThan(3 * outcome.at("book.retirement.leakage_error", 0));
    assertThat(outcome.at("investment_limits", 0)).isZero();
  }

  @Test
  void aRateScenarioMovesBothBooksOfTheComposite() {
    Outcome outcome = run("composite.orsa");
    for (String figure : List.of("book.motor.best_estimate", "book.retirement.best_estimate")) {
      assertThat(outcome.in("rates_up", figure, 1)).as(figure).isLessThan(0.995 * outcome.at(figure, 1));
      assertThat(outcome.in("rates_down", figure, 1)).as(figure).isGreaterThan(1.005 * outcome.at(figure, 1));
    }
    Savings.check(outcome.at("best_estimate", 1),
        outcome.at("book.motor.best_estimate", 1) + outcome.at("book.retirement.best_estimate", 1));
    assertThat(outcome.at("scr.life", 1)).isPositive();
    assertThat(outcome.at("scr.non_life", 1)).isPositive();
  }
}
