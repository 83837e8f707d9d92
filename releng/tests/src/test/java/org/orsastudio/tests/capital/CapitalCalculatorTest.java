package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.orsastudio.tests.capital.Cases.combine;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.engine.CapitalCalculator;
import org.orsastudio.engine.Engine;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;
import org.orsastudio.tests.Plugins;

/** The calculator behind {@code orsa scr}. */
class CapitalCalculatorTest {

  private static final String MODULES = """
      market,3000
      default,0
      life,0
      health,0
      non_life,4000
      intangible,100
      operational,500
      lac_technical_provisions,0
      lac_deferred_taxes,-600
      """;

  /** Amounts are in thousands of euros. */
  static CapitalCalculator.Outcome calculate(String regime, String date, String rows, String... settings) {
    Table table =
        TableReader.read(("item,value\n" + rows).getBytes(StandardCharsets.UTF_8), "scr.csv", TableOptions.DEFAULT);
    return new CapitalCalculator(new Engine(Plugins.catalog()), regime, LocalDate.parse(date), 1000)
        .calculate(table, List.of(settings));
  }

  private static Map<String, OptionalDouble> figures(String rows, String... settings) {
    return calculate("solvency2", "2024-12-31", rows, settings).figures();
  }

  @Test
  void aggregatesWithTheRegimesMatrixOrAnOverriddenOne() {
    Map<String, OptionalDouble> figures = figures(MODULES);

    assertThat(figures.get("scr")).hasValueCloseTo(combine(3000, 4000, 0.25), within(1e-9));
    assertThat(figures).doesNotContainKey("mcr");
    assertThat(figures(MODULES, "bscr.correlation[market, non_life]=0").get("diversification"))
        .hasValueCloseTo(-2000.0, within(1e-9));
  }

  @Test
  void rowsOfZeroDoNotRaiseTheFloor() {
    Map<String, OptionalDouble> figures = figures(MODULES + """
        premium.fire_property,1000
        premium.motor_liability,0
        best_estimate.with_profit,0
        capital_at_risk,0
        """);

    assertThat(figures.get("mcr")).hasValueCloseTo(2700.0, within(1e-9));
    assertThat(figures).doesNotContainKey("mcr.notional_life");
  }

  @Test
  void aMissingModuleIsEmptyAndNamed() {
    CapitalCalculator.Outcome outcome = calculate("sbr", "2024-12-31", "market,3\nconcentration,4\n");

    assertThat(outcome.figures().get("bscr")).hasValueCloseTo(5.0, within(1e-9));
    assertThat(outcome.figures().get("operational")).isEmpty();
    assertThat(outcome.warnings()).singleElement().asString().contains("no row gives default, life");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      markt,5                   | did you mean 'market'
      market,-5                 | at least 0
      lac_deferred_taxes,5      | at most 0
      lac_deferred_taxes,-5     | more than the loss
      premium.motor_liabilty,5  | motor_liability
      """)
  void refusesABadRow(String row, String message) {
    assertThatThrownBy(() -> figures(row + "\n")).isInstanceOfSatisfying(InputException.class,
        refusal -> assertThat(refusal.diagnostics()).anyMatch(error -> error.message().contains(message)));
  }
}
