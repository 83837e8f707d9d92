package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.orsastudio.tables.Row;
import org.orsastudio.tests.StudyFolder;

/** Six insurers' published returns, in thousands of euros, reconciled within their rounding. */
@EnabledIfEnvironmentVariable(
    named = StudyFolder.REFERENCE_VARIABLE, matches = ".+", disabledReason = StudyFolder.NO_REFERENCE)
class PublishedReturnsReferenceTest {

  private static final List<String> MODULES = List.of("market", "default", "life", "health", "non_life", "intangible",
      "operational", "lac_technical_provisions", "lac_deferred_taxes");
  private static final Map<String, String> LIFE_VOLUMES = Map.of("tp_guaranteed", "best_estimate.with_profit",
      "tp_future_discretionary", "discretionary_benefits", "tp_unit_linked", "best_estimate.unit_linked",
      "tp_other_life", "best_estimate.other_life", "capital_at_risk", "capital_at_risk");

  private final ReferenceTable requirements = ReferenceTable.of("sfcr/scr.csv");
  private final ReferenceTable minimums = ReferenceTable.of("sfcr/mcr.csv");
  private final ReferenceTable lines = ReferenceTable.of("sfcr/mcr_non_life_inputs.csv");
  private final ReferenceTable notionals = ReferenceTable.of("sfcr/mcr_notional.csv");

  @Test
  void everyInsurerReconciles() {
    int compared = 0;
    for (Row insurer : requirements.table().rows()) {
      String name = requirements.text(insurer, "case");
      Map<String, OptionalDouble> figures =
          CapitalCalculatorTest.calculate("solvency2", requirements.text(insurer, "date"), items(insurer, name))
              .figures();
      for (Map.Entry<String, Double> published : published(insurer, name).entrySet()) {
        assertThat(figures.get(published.getKey())).as("%s of %s", published.getKey(), name)
            .hasValueCloseTo(published.getValue(), within(2.0));
        compared++;
      }
    }
    assertThat(compared).isEqualTo(6 * 3 + 5 * 2 + 2 * 5);
  }

  private String items(Row insurer, String name) {
    Map<String, String> items = new LinkedHashMap<>();
    MODULES.forEach(module -> items.put(module, requirements.text(insurer, module)));
    for (Row row : minimums.where("case", name)) {
      LIFE_VOLUMES.forEach((column, item) -> items.put(item, minimums.text(row, column)));
    }
    for (Row row : lines.where("case", name)) {
      items.put("best_estimate." + lines.text(row, "line_of_business"), lines.text(row, "net_best_estimate"));
      items.put("premium." + lines.text(row, "line_of_business"), lines.text(row, "net_written_premium"));
    }
    return items.entrySet().stream().map(item -> item.getKey() + "," + item.getValue() + "\n")
        .collect(Collectors.joining());
  }

  private Map<String, Double> published(Row insurer, String name) {
    Map<String, Double> figures = new LinkedHashMap<>();
    Stream.of("bscr", "diversification", "scr")
        .forEach(figure -> figures.put(figure, requirements.number(insurer, figure)));
    for (Row row : minimums.where("case", name)) {
      figures.put("mcr.linear", minimums.number(row, "mcr_linear"));
      figures.put("mcr", minimums.number(row, "mcr"));
    }
    for (Row row : notionals.where("case", name)) {
      String activity = notionals.text(row, "activity");
      figures.put("mcr.linear_" + activity, notionals.number(row, "linear"));
      figures.put("mcr.notional_" + activity, notionals.number(row, "notional_mcr"));
      figures.merge("mcr.absolute_floor", notionals.number(row, "absolute_floor"), Double::sum);
    }
    return figures;
  }
}
