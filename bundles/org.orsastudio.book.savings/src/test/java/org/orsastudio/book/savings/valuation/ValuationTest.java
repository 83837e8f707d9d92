package org.orsastudio.book.savings.valuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.book.savings.policy.DynamicSurrender;
import org.orsastudio.book.savings.policy.LifeTable;
import org.orsastudio.book.savings.policy.Policies;
import org.orsastudio.book.savings.policy.Policy;
import org.orsastudio.book.savings.policy.SurrenderRates;

/** The grouped valuation against the plain one, policy by policy on the same paths. */
class ValuationTest {

  private static final Method METHOD = new Method(25, true, 7, 10, 4, 0.1, -0.3, 200, 200, 3);
  private static final YieldCurve CURVE = YieldCurve.ofZeroRates(time -> 0.02 + 0.001 * Math.min(time, 20));
  private static final LifeTable LIVES =
      new LifeTable(30, IntStream.range(0, 61).mapToDouble(age -> 1e5 - 27 * age * age).toArray());
  private static final SurrenderRates RATES = new SurrenderRates(0, 0.02, 0.05, 0.03, 0.15, 0.08);
  private static final List<Policy> POLICIES = policies();

  /** Few ages, durations and terms, so that rows of all sizes fall together. */
  private static List<Policy> policies() {
    Random random = new Random(8);
    return IntStream.range(0, 150).mapToObj(row -> {
      int age = 35 + 20 * random.nextInt(3);
      return new Policy(age, 3 * random.nextInt(4), Math.min(random.nextBoolean() ? 12 : 99, 91 - age),
          0.015 * random.nextInt(3), 1 + random.nextInt(3), 300 * Math.exp(2 * random.nextGaussian()),
          random.nextBoolean() ? 0 : 500 * random.nextDouble());
    }).toList();
  }

  private static Valuer.Setting setting(double profitSharing) {
    double reserve = POLICIES.stream().mapToDouble(Policy::account).sum();
    DynamicSurrender dynamic = new DynamicSurrender(
        new DynamicSurrender.Side(0.3, -0.01, -0.05), new DynamicSurrender.Side(0.05, 0.01, 0.03));
    return new Valuer.Setting(new Terms(0.005, profitSharing, 0.006, 0.02, 0.01, 1.2, 1, 1, dynamic,
        new Terms.Expenses(0.005, 0.003, 4, 0.02)), new Backing(List.of(0.0, 0.1 * reserve, 0.0, 0.7 * reserve),
            List.of(0.0, 0.002 * reserve, 0.0, 0.03 * reserve), 0.2, 0.032, 0.01), 0.012, 0.2);
  }

  private static Valuation grouped(Valuer.Setting setting) {
    return new Valuer(Policies.of(POLICIES, 1, LIVES, RATES), METHOD).atStart(setting, CURVE);
  }

  private static PolicyByPolicy plain(Valuer.Setting setting) {
    return new PolicyByPolicy(POLICIES, LIVES, RATES, METHOD, setting.terms(), setting.backing(),
        new Paths(METHOD, setting.volatility(), IntStream.range(0, METHOD.paths() / 2).toArray()), CURVE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.85})
  void groupingIsExact(double profitSharing) {
    double expected = Arrays.stream(plain(setting(profitSharing)).values(1, 1)).sum();
    assertThat(Policies.of(POLICIES, 1, LIVES, RATES).pointCount()).isLessThan(POLICIES.size() / 2);
    assertThat(grouped(setting(profitSharing)).projected().bestEstimate())
        .isCloseTo(expected, within(1e-11 * expected));
  }

  @ParameterizedTest
  @CsvSource({"MORTALITY,1.15", "MORTALITY,0.8", "LAPSE,1.5", "LAPSE,0.5"})
  void aShockTouchesOnlyThePoliciesWhoseValueItRaises(Sensitivity moved, double factor) {
    PolicyByPolicy plain = plain(setting(0));
    double[] after = moved == Sensitivity.LAPSE ? plain.values(1, factor) : plain.values(factor, 1);
    assertRises(
        plain.values(1, 1), after, (sensitivity, value, ahead) -> sensitivity == moved ? factor * value : value);
  }

  @Test
  void aMassLapsePaysTheSurrenderValueAtOnce() {
    double[] before = plain(setting(0)).values(1, 1);
    double[] after = IntStream.range(0, before.length)
        .mapToDouble(row -> 0.6 * before[row] + 0.4 * 0.99 * POLICIES.get(row).account()).toArray();
    assertRises(before, after, (sensitivity, value, ahead) -> sensitivity == Sensitivity.MASS_LAPSE ? 0.4 : value);
  }

  private static void assertRises(double[] before, double[] after, AssumptionShock shock) {
    double[] changes = IntStream.range(0, before.length).mapToDouble(row -> after[row] - before[row]).toArray();
    assertThat(Arrays.stream(changes).boxed()).anyMatch(change -> change > 0).anyMatch(change -> change < 0);
    Valuation valuation = grouped(setting(0));
    double rises = Arrays.stream(changes).filter(change -> change > 0).sum();
    assertThat(valuation.on(CURVE, shock).bestEstimate() - valuation.projected().bestEstimate())
        .isCloseTo(rises, within(1e-7 * rises));
  }

  /** Had redemptions counted as income, or a sale lost its gain, the two sides would differ by far more. */
  @Test
  void nothingLeaks() {
    Valuer.Setting setting = setting(0.85);
    double reserve = POLICIES.stream().mapToDouble(Policy::account).sum();
    Projected random = grouped(setting).projected();
    assertThat(random.errorOfLeakage()).isLessThan(0.005 * reserve);
    assertThat(random.bestEstimate() + random.profits()).isCloseTo(reserve, within(3 * random.errorOfLeakage()));
    Projected certain = grouped(new Valuer.Setting(setting.terms(), setting.backing(), 0, 0)).projected();
    assertThat(certain.bestEstimate() + certain.profits()).isCloseTo(reserve, within(1e-11 * reserve));
    assertThat(certain.bestEstimate())
        .isCloseTo(grouped(setting).certaintyEquivalent().bestEstimate(), within(1e-11 * reserve));
  }

  @Test
  void theStandardErrorIsTheSpreadOverSeeds() {
    Policies policies = Policies.of(POLICIES, 1, LIVES, RATES);
    List<Projected> runs = IntStream.range(0, 100).mapToObj(seed -> new Valuer(policies,
        new Method(25, true, 7, 10, 4, 0.1, -0.3, 100, 2, seed)).atStart(setting(0.85), CURVE).projected()).toList();
    double mean = runs.stream().mapToDouble(Projected::bestEstimate).average().orElseThrow();
    double spread = Math.sqrt(runs.stream().mapToDouble(run -> Math.pow(run.bestEstimate() - mean, 2)).sum() / 99);
    assertThat(runs.stream().mapToDouble(Projected::errorOfBestEstimate).average())
        .hasValueCloseTo(spread, within(0.25 * spread));
  }
}
