package org.orsastudio.reserving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orsastudio.api.fit.TestResult;
import org.orsastudio.reserving.checks.Checks;
import org.orsastudio.reserving.fit.Method;

class ChecksTest {

  @Test
  void rejectsATrueModelAboutOnceInTwenty() {
    double[] factors = new double[11];
    double[] sigmas = new double[11];
    Arrays.fill(factors, 1.3);
    Arrays.fill(sigmas, 3);
    Random random = new Random(1);
    List<TestResult> tests = IntStream.range(0, 300)
        .mapToObj(run -> checks(Triangles.simulated(12, factors, sigmas, random)).tests())
        .flatMap(List::stream).toList();
    for (String name : List.of("Linearity", "Calendar periods", "Factor correlation")) {
      assertThat(tests).filteredOn(test -> test.name().equals(name) && !test.supported()).hasSizeBetween(4, 28);
    }
  }

  @Test
  void findsACalendarEffect() {
    assertThat(checks(disturbed((origin, period) -> (origin + period) % 2)).warnings())
        .anyMatch(warning -> warning.message().contains("in some calendar periods"));
  }

  @Test
  void findsCorrelatedLinkRatios() {
    assertThat(checks(disturbed((origin, period) -> origin % 3)).warnings())
        .anyMatch(warning -> warning.message().contains("fast in the next too"));
  }

  @Test
  void findsAColumnThatIsNotProportional() {
    assertThat(checks(new double[][] {{10, 110}, {20, 120}, {30, 130}, {40, 140}, {50}}).warnings())
        .anyMatch(warning -> warning.message().contains("not proportional"));
  }

  @Test
  void findsLinkRatiosThatVaryTooMuch() {
    assertThat(checks(new double[][] {{100, 110}, {100, 500}, {100, 130}, {100, 400}, {50}}).warnings())
        .anyMatch(warning -> warning.message().contains("the standard errors assume much less"));
  }

  @Test
  void saysWhatItCannotTest() {
    Checks checks = Given.of("origin,1,2/1,100,150/2,50,", "").run(Method.CHAIN_LADDER).checks();
    assertThat(checks.tests()).isEmpty();
    assertThat(checks.warnings()).singleElement().asString()
        .contains("linearity, calendar periods, factor correlation");
  }

  /** Link ratios of 1.2, raised by five points for each unit of the disturbance, with a little noise. */
  private static double[][] disturbed(IntBinaryOperator disturbance) {
    Random random = new Random(2);
    double[][] rows = new double[12][];
    for (int origin = 0; origin < rows.length; origin++) {
      rows[origin] = new double[rows.length - origin];
      rows[origin][0] = 1000 + 500 * random.nextDouble();
      for (int period = 1; period < rows[origin].length; period++) {
        rows[origin][period] = rows[origin][period - 1]
            * (1.2 + 0.05 * disturbance.applyAsInt(origin, period) + 0.01 * random.nextGaussian());
      }
    }
    return rows;
  }

  private static Checks checks(double[][] rows) {
    return Given.of(Triangles.lines(rows), "").run(Method.MACK).checks();
  }
}
