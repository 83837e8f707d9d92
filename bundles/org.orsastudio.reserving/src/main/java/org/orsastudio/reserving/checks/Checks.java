package org.orsastudio.reserving.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.orsastudio.api.fit.TestResult;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.LinkRatios;
import org.orsastudio.reserving.risk.Mack;

/** The tests of the chain ladder's assumptions, at the 5% level, with a warning for each that fails. Immutable. */
public final class Checks {

  private static final double SIGNIFICANCE = 0.05;
  /** What "far below 1" means for σ² / (f² C). */
  private static final double HIGHEST_VARIANCE_RATIO = 0.1;
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private final Location location;
  private final List<Linearity> linearity;
  private final List<TestResult> tests = new ArrayList<>();
  private final List<String> untested = new ArrayList<>();
  private final List<Diagnostic> warnings = new ArrayList<>();

  private Checks(Location location, List<Linearity> linearity) {
    this.location = location;
    this.linearity = linearity;
  }

  /** Runs the tests that the triangle is large enough for; with Mack's model, the variance ratio too. */
  public static Checks of(ChainLadder chainLadder, Optional<Mack> mack) {
    List<LinkRatios> steps = LinkRatios.of(chainLadder);
    Checks checks = new Checks(chainLadder.triangle().location(),
        steps.stream().flatMap(step -> Linearity.of(step).stream()).toList());
    checks.testLinearity();
    checks.testScore("Calendar periods", "no calendar period moves all origins alike",
        CalendarEffect.of(steps, chainLadder.triangle()).score(),
        "payments run high in some calendar periods and low in others, across origins, as they do when inflation or"
            + " claims handling changes; the chain ladder ignores this, so the reserve and its risk may be misjudged");
    FactorCorrelation correlation = FactorCorrelation.of(steps);
    checks.testScore("Factor correlation", "successive link ratios are uncorrelated", correlation.score(),
        "an origin that develops fast in one period tends to develop " + (correlation.correlation() > 0
            ? "fast in the next too; the chain ladder ignores this, so the risk may be understated"
            : "slowly in the next; the chain ladder ignores this, so it may overreact to the latest payments"));
    mack.ifPresent(checks::testVarianceRatios);
    if (!checks.untested.isEmpty()) {
      checks.warnings.add(Diagnostic.warning(checks.location, "too few link ratios vary for these tests of the chain"
          + " ladder's assumptions: " + String.join(", ", checks.untested).toLowerCase(Locale.ROOT)));
    }
    return checks;
  }

  public List<TestResult> tests() {
    return List.copyOf(tests);
  }

  /** For the steps that can be tested. */
  public List<Linearity> linearity() {
    return linearity;
  }

  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  /** Takes the worst step, with Bonferroni's correction so that a long triangle does not fail by chance. */
  private void testLinearity() {
    if (linearity.isEmpty()) {
      untested.add("Linearity");
      return;
    }
    Linearity worst = linearity.stream().min(Comparator.comparingDouble(Linearity::probability)).orElseThrow();
    test("Linearity", "each column is proportional to the one before", worst.statistic(),
        Math.min(1, worst.probability() * linearity.size()), "from " + ChainLadder.stepName(worst.from())
            + ", payments are not proportional to what was already paid, as the chain ladder assumes; it may misjudge"
            + " origins that started unusually high or low, so compare it with Bornhuetter-Ferguson");
  }

  private void testScore(String name, String assumption, OptionalDouble score, String meaning) {
    score.ifPresentOrElse(
        value -> test(name, assumption, value, 2 * NORMAL.cumulativeProbability(-Math.abs(value)), meaning),
        () -> untested.add(name));
  }

  private void test(String name, String assumption, double statistic, double probability, String meaning) {
    boolean supported = probability >= SIGNIFICANCE;
    tests.add(new TestResult(name, assumption, statistic, OptionalDouble.of(probability), supported));
    if (!supported) {
      warnings.add(Diagnostic.warning(location, meaning
          + (probability < 0.001 ? " (p < 0.001)" : String.format(Locale.ROOT, " (p = %.3f)", probability))));
    }
  }

  private void testVarianceRatios(Mack mack) {
    double[] ratios = IntStream.range(0, mack.chainLadder().steps())
        .mapToDouble(from -> mack.varianceRatio(from).orElse(0)).toArray();
    double highest = Arrays.stream(ratios).max().orElseThrow();
    boolean supported = highest <= HIGHEST_VARIANCE_RATIO;
    tests.add(new TestResult("Variance ratio", "link ratios vary little beside their size", highest,
        OptionalDouble.empty(), supported));
    if (!supported) {
      String periods = IntStream.range(0, ratios.length).filter(from -> ratios[from] > HIGHEST_VARIANCE_RATIO)
          .mapToObj(from -> Integer.toString(from + 1)).collect(Collectors.joining(", "));
      warnings.add(Diagnostic.warning(location, String.format(Locale.ROOT, "the next link ratio from development"
          + " period %s is uncertain by up to %.0f%% of its size; the standard errors assume much less, so they are"
          + " rough, and extreme outcomes depend on the law that is assumed", periods, 100 * Math.sqrt(highest))));
    }
  }
}
