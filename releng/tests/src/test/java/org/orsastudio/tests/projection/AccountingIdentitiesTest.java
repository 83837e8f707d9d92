package org.orsastudio.tests.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.tests.Outcome;

/** Both accounting identities hold in every year of every scenario of generated studies. */
class AccountingIdentitiesTest {

  private static final double TOLERANCE = 1e-6;

  @Property(tries = 120, seed = "20241231", shrinking = net.jqwik.api.ShrinkingMode.OFF)
  void theBalanceSheetAgreesWithTheResults(@ForAll long seed) throws IOException {
    Path folder = Files.createTempDirectory(Path.of("target"), "generated");
    Outcome outcome = new GeneratedStudy(seed, folder).run();
    for (ScenarioResult scenario : outcome.results().scenarios()) {
      double shareholders = outcome.in(scenario.name(), "net_assets", 0);
      for (int year = 1; year <= outcome.results().horizon(); year++) {
        int current = year;
        ToDoubleFunction<String> figure = name -> outcome.in(scenario.name(), name, current);
        double result = sum(figure, "premiums", "reinsurance_result", "investment_income", "investment_gains")
            - sum(figure, "claims", "expenses", "provisions_change", "tax");
        double added = result - figure.applyAsDouble("dividends") + figure.applyAsDouble("capital_raised");
        shareholders += added;
        double assets = sum(figure, "holding.fixed.value", "holding.shares.value", "holding.offices.value",
            "holding.bank.value", "assets.reinsurance", "assets.receivables", "assets.intangible");

        assertThat(figure.applyAsDouble("result")).isCloseTo(result, within(TOLERANCE));
        assertThat(figure.applyAsDouble("assets")).isCloseTo(assets, within(TOLERANCE));
        assertThat(assets).as("assets = liabilities + net assets")
            .isCloseTo(
                sum(figure, "best_estimate", "risk_margin", "other_liabilities") + shareholders, within(TOLERANCE));
        assertThat(figure.applyAsDouble("net_assets") - outcome.in(scenario.name(), "net_assets", year - 1))
            .as("change in net assets = result - dividends + capital raised").isCloseTo(added, within(TOLERANCE));
      }
    }
  }

  private static double sum(ToDoubleFunction<String> figure, String... names) {
    return Arrays.stream(names).mapToDouble(figure).sum();
  }
}
