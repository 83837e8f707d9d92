package org.orsastudio.fitting.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.orsastudio.api.fit.Fit;

class SeriesReadingTest {

  private final GbmKind gbm = new GbmKind();
  private final Random random = new Random(1);
  private final String monthly = Synthetic.prices(Synthetic.Calendar.MONTHS, 120, () -> 0.04 * random.nextGaussian());
  private final String daily = Synthetic.prices(Synthetic.Calendar.WEEKDAYS, 800, () -> 0.01 * random.nextGaussian());

  @Test
  void theOrderOfRowsDoesNotMatter() {
    List<String> rows = new ArrayList<>(monthly.lines().skip(1).toList());
    Collections.reverse(rows);
    assertThat(Fits.fit(gbm, "date,close\n" + String.join("\n", rows)).estimates())
        .isEqualTo(Fits.fit(gbm, monthly).estimates());
  }

  @Test
  void aDuplicateDateIsNamed() {
    Fits.refuses("data.csv:123:1: error: duplicate date 1001-03-31: line 4", gbm, monthly + "1001-03-31,99\n");
  }

  @Test
  void tradingDaysAreCountedAndCalendarDaysAreNot() {
    assertThat(Fits.fit(gbm, daily).data()).startsWith("800 daily returns (261 trading days a year)");
    assertThat(Fits.fit(gbm, Synthetic.prices(Synthetic.Calendar.DAYS, 60, () -> 0.01 * random.nextGaussian())).data())
        .startsWith("60 daily returns (365 calendar days a year)");
  }

  @Test
  void aBlankIsNotZeroAndTheMoveAcrossItIsLeftOut() {
    Fit fit = Fits.fit(gbm, monthly.replaceFirst("1002-06-30,.*", "1002-06-30,"));
    assertThat(fit.data()).startsWith("118 monthly returns");
    assertThat(Fits.warnings(fit)).contains("1 date with a blank value: 1002-06-30")
        .contains("1 move across a gap that is not one month: 1002-05-31 to 1002-07-31");
  }

  @Test
  void samplingKeepsPeriodEndsAndNamesAnUnfinishedPeriod() {
    Fit fit = Fits.fit(gbm, daily, "sample=monthly", "end=1003-06-15");
    assertThat(fit.data()).isEqualTo("28 monthly returns, 1001-01-30 to 1003-05-31");
    assertThat(Fits.warnings(fit)).contains("more than a week before its end: 1003-06-15");
    String firstOfMonth = monthly.replaceAll("-\\d\\d,", "-01,");
    assertThat(Fits.fit(gbm, firstOfMonth, "sample=yearly").data())
        .isEqualTo("9 yearly returns, 1001-12-01 to 1010-12-01");
  }

  @Test
  void aWindowTakesWholePeriods() {
    assertThat(Fits.fit(gbm, monthly, "start=1003", "end=1005-02").data())
        .isEqualTo("25 monthly returns, 1003-01-31 to 1005-02-28");
    Fits.refuses("write a date such as", gbm, monthly, "start=last year");
    Fits.refuses("0 dates with a value between start and end", gbm, monthly, "start=2020");
  }

  @Test
  void aStepThatIsNotKnownIsRefused() {
    String fourWeekly = IntStream.range(0, 30).mapToObj(row -> LocalDate.of(2020, 1, 1).plusWeeks(4L * row) + ",1")
        .collect(Collectors.joining("\n", "date,close\n", ""));
    Fits.refuses("the usual one is 28", gbm, fourWeekly);
    Fits.refuses("the dates show a step of one month", gbm, monthly, "step=yearly");
    Fits.refuses("a monthly sample cannot be taken", gbm,
        Synthetic.prices(Synthetic.Calendar.YEARS, 20, random::nextGaussian), "sample=monthly");
  }

  @Test
  void returnsGiveTheSameFitAsTheirPrices() {
    double[] returns = MathArrays.scale(0.05, Synthetic.exactNoise(40));
    Function<DoubleUnaryOperator, String> rows = written -> Arrays.stream(returns).map(written)
        .mapToObj(Double::toString).collect(Collectors.joining("\n", "\n", "\n"));
    double sigma = 0.05 * Math.sqrt(12);
    Fits.check(Fits.fit(gbm, "log_return" + rows.apply(value -> value), "step=monthly"), "sigma", sigma, 1e-12);
    Fits.check(Fits.fit(gbm, "simple return" + rows.apply(Math::expm1), "step=monthly"), "sigma", sigma, 1e-12);
    String percent = rows.apply(value -> 100 * value);
    Fits.check(Fits.fit(gbm, "return" + percent, "step=monthly", "quoted=percent"), "sigma", sigma, 1e-12);
    Fits.check(Fits.fit(gbm, "return (%)" + percent, "step=monthly", "quoted=percent"), "sigma", sigma, 1e-12);
    Fits.refuses("set quoted to percent", gbm, "return" + percent, "step=monthly");
    Fits.refuses("or set step to", gbm, "return (%)" + percent);
  }

  @Test
  void aColumnIsChosenByName() {
    String two = Synthetic.table("masi,cac", Synthetic.Calendar.MONTHS, 30, row -> new double[] {100 + row % 3, 7});
    Fits.refuses("set column to one of masi, cac", gbm, two);
    Fits.refuses("did you mean 'masi'?", gbm, two, "column=massi");
    Fits.refuses("column 'cac' is constant", gbm, two, "column=CAC");
    Fits.refuses("looks like rates of interest", gbm, monthly.replace("close", "rate"));
  }

  @Test
  void unusableHistoriesAreRefusedWithTheirCause() {
    Fits.refuses("too short: it has 3 monthly returns", gbm, monthly, "end=1001-04");
    Fits.refuses("moves at a constant pace", gbm, Synthetic.prices(Synthetic.Calendar.MONTHS, 30, () -> 0.01));
    Fits.refuses("is not a price above zero", gbm, monthly.replaceFirst("1002-06-30,.*", "1002-06-30,0"));
  }

  @Test
  void outliersAreKeptUnlessAskedAndThenBothResultsShow() {
    String crash = monthly + "1011-02-28,1\n";
    Fit kept = Fits.fit(gbm, crash);
    Fit treated = Fits.fit(gbm, crash, "outliers_beyond=4");
    assertThat(Fits.warnings(kept)).contains("may be a share split");
    assertThat(Fits.value(treated, "sigma")).isEqualTo(Fits.value(Fits.fit(gbm, monthly), "sigma"));
    assertThat(Fits.value(treated, "shock_with_outliers")).isEqualTo(Fits.value(kept, "shock"));
    assertThat(Fits.warnings(treated)).contains("left out 1 outlying return").contains("1011-02-28");
  }
}
