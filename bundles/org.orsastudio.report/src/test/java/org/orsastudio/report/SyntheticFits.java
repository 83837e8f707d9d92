package org.orsastudio.report;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.Plot;
import org.orsastudio.api.fit.Step;
import org.orsastudio.api.fit.TestResult;
import org.orsastudio.api.results.FitRecord;

/** Invented fits: one to a long series and one to a triangle. */
final class SyntheticFits {

  private SyntheticFits() {
  }

  static List<FitRecord> all(String suffix) {
    Random random = new Random(1);
    double[] noise = DoubleStream.generate(random::nextGaussian).limit(2000).toArray();
    double[] sorted = Arrays.stream(noise).sorted().toArray();
    Fit series = Fit.to("2000 daily returns, 2017-01-02 to 2024-12-31")
        .estimate("sigma", 0.10738, Unit.RATE, "The yearly volatility.")
        .estimatePer(Step.DAY, "omega", 1.234e-6, Unit.NUMBER, "The constant in a log return's variance.")
        .likelihood(500, 4, 2000)
        .test(new TestResult("Jarque-Bera", "the residuals are normal", 48.2, OptionalDouble.of(1e-9), false))
        .test(new TestResult("KPSS", "the residuals are stationary", 0.21, OptionalDouble.empty(), true))
        .plot(plot(Plot.Type.QUANTILES, 2000, index -> new Plot.Point(0.9 * sorted[index], sorted[index]), 0))
        .plot(plot(Plot.Type.RESIDUALS, 2000, index -> new Plot.Point(index + 1, noise[index]), 1.96))
        .plot(plot(Plot.Type.AUTOCORRELATIONS, 20, index -> new Plot.Point(index + 1, noise[index] / 40), 0.044))
        .build();
    Fit triangle = Fit.to("10 origins, 2015 to 2024, over 10 development periods of 12 months")
        .estimate("reserve", 18_680_856, Unit.MONEY, "What remains to be paid, undiscounted.")
        .plot(plot(Plot.Type.SUCCESSIVE_COLUMNS, 9,
            index -> new Plot.Point(3e7 + 1e6 * index, 6e7 + 2e6 * (index + noise[index])), 0))
        .plot(plot(Plot.Type.RESIDUALS_BY_DEVELOPMENT, 40, index -> new Plot.Point(1 + index % 8, noise[index]), 2))
        .build();
    return List.of(new FitRecord("index", "Share index" + suffix, "garch", series),
        new FitRecord("injury", "Injury claims", "mack", triangle));
  }

  private static Plot plot(Plot.Type type, int size, IntFunction<Plot.Point> point, double band) {
    return new Plot(type, IntStream.range(0, size).mapToObj(point).toList(),
        band == 0 ? OptionalDouble.empty() : OptionalDouble.of(band));
  }
}
