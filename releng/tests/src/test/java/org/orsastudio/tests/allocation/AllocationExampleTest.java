package org.orsastudio.tests.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** The example as shipped, against the case's figures as recomputed outside this product. */
class AllocationExampleTest {

  /** The recomputed allocations have four decimals. */
  private static final double FOURTH_DECIMAL = 1e-4;
  private static final String INTEREST = ".market.interest";

  @SuppressWarnings("NullAway.Init") // set before any test
  private static Outcome example;

  @BeforeAll
  static void runTheExample() {
    example = new StudyFolder(Case.EXAMPLE).run(Case.EXAMPLE.resolve("study.orsa"));
  }

  private static double figure(String name) {
    return example.at("allocation." + name, 0);
  }

  /** The case gives liabilities' interest capital to no line, so lines and products are compared without it. */
  private static double underwriting(String method, String book) {
    return figure(method + ".book." + book + (List.of("medical", "income_protection").contains(book)
        ? ".health.non_similar_to_life" : ".non_life") + ".premium_reserve");
  }

  @Test
  void givesTheBasicRequirementAndItsEulerShares() {
    assertThat(example.at("bscr", 0)).isCloseTo(514.555, within(5e-4));
    assertThat(figure("euler.market")).isCloseTo(139.158, within(5e-4));
    assertThat(figure("euler.health")).isCloseTo(7.217, within(5e-4));
    assertThat(figure("euler.non_life")).isCloseTo(368.181, within(5e-4));
    assertThat(example.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"proportional, 4", "euler, 5"})
  void reproducesModulesEquitiesAndLines(String method, int column) {
    for (List<String> row : Case.rows("expected_allocations")) {
      String name = row.get(1);
      OptionalDouble actual = switch (row.get(0)) {
        case "module" -> OptionalDouble.of(figure(method + "." + name));
        case "market" -> OptionalDouble.of(figure(method + ".market." + name));
        case "equity" -> OptionalDouble.of(figure(method + ".holding." + name));
        case "line" -> OptionalDouble.of(underwriting(method, name));
        default -> OptionalDouble.empty();
      };
      actual.ifPresent(value ->
          assertThat(value).as(name).isCloseTo(Double.parseDouble(row.get(column)), within(FOURTH_DECIMAL)));
    }
  }

  @Test
  void reproducesTheProductsOnceLiabilitiesBearNoInterestRisk(@TempDir Path folder) {
    String decisions = Case.text("decisions.orsa");
    // The same charge of 76.47, all of it on the bonds.
    Outcome outcome = Case.run(folder,
        decisions.substring(decisions.indexOf("analysis allocation"), decisions.indexOf("// One matrix")),
        "scr.market.interest=6.3% * assets.bonds - 3.1% * 1_006.76 EUR");
    List<List<String>> products =
        Case.rows("expected_allocations").stream().filter(row -> row.get(0).equals("product")).toList();
    assertThat(products).hasSize(10).allSatisfy(row -> {
      assertThat(outcome.at("allocation.proportional.product." + row.get(1), 0))
          .isCloseTo(Double.parseDouble(row.get(4)), within(FOURTH_DECIMAL));
      assertThat(outcome.at("allocation.euler.product." + row.get(1), 0))
          .isCloseTo(Double.parseDouble(row.get(5)), within(FOURTH_DECIMAL));
    });
    // The corrected indicators of lines and products.
    Map.of("mean_capital.book.general_liability", 0.423, "mean_capital.product.F", 0.387, "rarorac.book.medical", 1.458,
        "rarorac.book.income_protection", 1.506, "rarorac.book.general_liability", 0.212, "rarorac.product.A", 0.038,
        "rarorac.product.D", 0.044, "rarorac.product.E", 0.202, "rarorac.product.I", 0.166)
        .forEach((name, ratio) -> assertThat(outcome.at("allocation." + name, 0)).as(name)
            .isCloseTo(ratio, within(5e-4)));
  }

  @Test
  void allocatesMarginallyByModule() {
    assertThat(Stream.of("market", "health", "non_life").mapToDouble(module -> figure("marginal." + module)).toArray())
        .containsExactly(new double[] {135.59, 7.49, 371.47}, within(0.005));
  }

  @Test
  void liabilitiesOffsetTheInterestRiskOfBonds() {
    assertThat(figure("euler.holding.bonds" + INTEREST)).isCloseTo(24.26, within(0.005));
    assertThat(example.results().definitions().stream().map(FigureDefinition::name)
        .filter(name -> name.startsWith("allocation.euler.book.") && name.endsWith(INTEREST))
        .mapToDouble(name -> example.at(name, 0)).sum()).isCloseTo(-7.03, within(0.005));
    assertThat(figure("mean_capital.holding.bonds")).isCloseTo(0.054, within(5e-4));
    assertThat(figure("rarorac.holding.bonds")).isCloseTo(0.140, within(5e-4));
  }

  @Test
  void reproducesTheReturnsOfTheCompanyAndOfItsOtherAssets() {
    assertThat(figure("rarorac")).isCloseTo(0.10272, within(5e-6));
    assertThat(Case.rows("printed_indicators").stream()
        .filter(row -> row.get(0).equals("asset_initial") && !row.get(1).equals("bonds"))).hasSize(5)
        .allSatisfy(row -> {
          assertThat(100 * figure("mean_capital.holding." + row.get(1)))
              .isCloseTo(Double.parseDouble(row.get(3)), within(0.5));
          assertThat(100 * figure("rarorac.holding." + row.get(1)))
              .isCloseTo(Double.parseDouble(row.get(5)), within(0.1));
        });
  }

  @Test
  void layersOfNormalRisksConvergeToEulerOnTheirMatrix() {
    assertThat(example.at("layers.exact", 0)).isCloseTo(534.97, within(0.005));
    // Two million draws gave these, and their own error is under a quarter of ours.
    Map.of("interest", 26.9, "property", 39.1, "spread", 69.0, "health", 8.6, "non_life", 371.6, "total", 534.4)
        .forEach((risk, capital) -> assertThat(example.at("layers.layers." + risk, 0)).as(risk)
            .isCloseTo(capital, within(3 * example.at("layers.layers." + risk + ".error", 0) + 0.05)));
    // The quantile's error is sqrt(p (1 - p) / n) / density: 0.000223 / 0.01446 × 534.97 / 2.5758.
    assertThat(example.at("layers.layers.total.error", 0)).isCloseTo(3.2, within(1.0));
  }

  @Test
  void findsTheOptimalPremiums() {
    assertThat(Case.column(example, "premium_mix", "moves", "optimum"))
        .containsExactly(210, 300, 140, 130, 160, 35, 15, 240, 185, 10);
    assertThat(example.at("premium_mix.capital", 0)).isCloseTo(518.344, within(5e-4));
  }

  @Test
  void findsTheCorrectedAssetOptimum() {
    assertThat(Case.column(example, "asset_mix", "moves", "optimum"))
        .containsExactly(new double[] {0.73, 0.0593, 0.04, 0.01, 0.01, 0.0807}, within(5e-5));
    assertThat(example.at("asset_mix.optimum", 0)).isCloseTo(0.10545, within(5e-6));
    assertThat(Case.words(example, "asset_mix", "moves", "status"))
        .containsExactly("lower_bound", "between", "upper_bound", "upper_bound", "upper_bound", "between");
  }

  @Test
  void findsTheOptimumOfThePrintedReturnsToo(@TempDir Path folder) {
    Outcome outcome = Case.run(folder, "analysis mix : optimisation in 2024 { maximise = rarorac " + Case.ASSET_MOVES
        + "}", "bonds.coupon=0.8% per year", "infra_corporate.dividend_yield=2.5% per year");
    assertThat(Case.column(outcome, "mix", "outcome", "plan")[0]).isCloseTo(0.10434, within(5e-6));
    assertThat(Case.column(outcome, "mix", "moves", "optimum"))
        .containsExactly(new double[] {0.73, 0.0577, 0.04, 0, 0.01, 0.0923}, within(5e-5));
    assertThat(outcome.at("mix.optimum", 0)).isCloseTo(0.10677, within(5e-6));
  }

  @ParameterizedTest
  @CsvSource({"E", "H"})
  void aSweepFindsThePublishedMixes(String product) {
    List<List<String>> published = Case.rows("product_sweep").stream().filter(row -> row.get(1).equals(product))
        .toList();
    for (int moved = 0; moved < 10; moved++) {
      int column = 3 + moved;
      assertThat(Case.column(example, "premium_mix", "sweep." + product.toLowerCase(Locale.ROOT),
          "move." + (char) ('a' + moved))).containsExactly(
              published.stream().mapToDouble(row -> Double.parseDouble(row.get(column))).toArray(), within(0.15));
    }
  }

  @Test
  void aSweepHasNoResultWhereTheOtherMinimumsLeaveNoRoom() {
    double[] returns = Case.column(example, "asset_mix", "sweep.property.weight", "objective");
    // From 5% to 20%; the others need 82%.
    assertThat(returns).hasSize(16);
    assertThat(Arrays.stream(returns, 0, 14)).allMatch(ratio -> ratio > 0.1 && ratio < 0.10546);
    assertThat(Arrays.stream(returns, 14, 16)).allMatch(ratio -> ratio.isNaN());
  }

  @Test
  void theFrontierRisesAndBendsAndNoPointBeatsTheOptimum() {
    double[] capital = Case.column(example, "asset_mix", "frontier", "capital");
    double[] profit = Case.column(example, "asset_mix", "frontier", "profit");
    assertThat(capital).hasSize(9).isSorted();
    assertThat(IntStream.range(1, 9).mapToDouble(point ->
        -(profit[point] - profit[point - 1]) / (capital[point] - capital[point - 1])).toArray()).isSorted();
    assertThat(Arrays.stream(Case.column(example, "asset_mix", "frontier", "rarorac")))
        .allMatch(each -> each < 0.10546);
    // Bonds and property at their floors, type 2 equity at its cap, and the 11% that is left earning 3.5%.
    assertThat(profit[8]).isCloseTo(
        2249 * (0.04 * 0.05 + 0.11 * 0.035 + 0.05 * 0.025 + 0.73 * 0.0075 + 0.07 * 0.001) + underwritingProfit(),
        within(1e-5));
  }

  /** SciPy's SLSQP gave these profits, with each line's max(last, next) as a variable so that there is no kink. */
  @Test
  void theFrontierOfPremiumsFollowsTheKinksOfTheVolumes() {
    assertThat(Case.column(example, "premium_mix", "frontier", "capital")).containsExactly(
        new double[] {513.051, 513.713, 514.374, 515.036, 515.698, 516.359, 517.021, 517.682, 518.344}, within(1e-3));
    assertThat(Case.column(example, "premium_mix", "frontier", "profit")).containsExactly(
        new double[] {53.6149, 54.7212, 55.0067, 55.2918, 55.5762, 55.8594, 56.1204, 56.3224, 56.5242}, within(1e-3));
  }

  private static double underwritingProfit() {
    return 225 * 0.042 + 15 * 0.074 - 369.2 * 0.021 - 77.3 * 0.026 - 13.5 * 0.029 + 436 * 0.011 + 262.5 * 0.093
        - 4.6 * 0.025 - 15 * 0.038 - 6.9 * 0.025;
  }

  @ParameterizedTest
  @CsvSource({"asset_mix", "premium_mix"})
  void thePastedScenarioLandsOnTheOptimum(String analysis, @TempDir Path folder) {
    Outcome pasted = Case.run(folder, Case.findings(example, analysis).proposal().orElseThrow());
    assertThat(pasted.in(analysis + "_optimum", "result_before_tax", 1) / pasted.in(analysis + "_optimum", "scr", 0))
        .isEqualTo(example.at(analysis + ".optimum", 0));
  }

  @Test
  void withoutItsOverrideTheRegulationsCreditForReinsuranceApplies(@TempDir Path folder) {
    String factor = "scr.non_life.premium_reserve.non_proportional_factor";
    assertThat(Case.run(folder, "", Stream.of("motor_liability", "fire_property", "general_liability")
        .map(line -> factor + "[" + line + "]=80%").toArray(String[]::new)).at("bscr", 0))
        .isCloseTo(476.06, within(0.005));
  }
}
