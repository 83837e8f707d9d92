package org.orsastudio.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.orsastudio.fitting.process.LognormalProcess;
import org.orsastudio.fitting.process.VasicekProcess;
import org.orsastudio.market.ScenarioGenerator;
import org.orsastudio.math.Copula;
import org.orsastudio.math.CorrelationMatrix;

/** The time to generate 100,000 five-year paths of a Vasicek curve and a correlated lognormal price, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 2, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class ScenarioBenchmark {

  static final List<Integer> MATURITIES = List.of(1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50);

  private static final int PATHS = 100_000;
  private static final int YEARS = 5;

  /** One rate a year is what other generators give; a study takes all eleven. */
  @Param({"1", "11"})
  public int maturities;

  @Benchmark
  public double vasicekAndGbm() {
    Copula copula = Copula.gaussian(
        CorrelationMatrix.of(List.of("rates", "shares"), new double[][] {{1, -0.2}, {-0.2, 1}}));
    ScenarioGenerator generator = new ScenarioGenerator(
        List.of(new VasicekProcess(0.15, 0.006), LognormalProcess.independent(0.2)), copula, false,
        MATURITIES.subList(0, maturities), YEARS, 1);
    double sum = 0;
    for (int path = 1; path <= PATHS; path++) {
      generator.generate(path);
      sum += generator.output(0, YEARS, 0) + generator.output(1, YEARS, 0);
    }
    return sum;
  }
}
