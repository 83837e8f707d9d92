package org.orsastudio.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.Autoregression;
import org.orsastudio.fitting.model.CorrelatedNoise;
import org.orsastudio.fitting.model.CoxIngersollRoss;
import org.orsastudio.fitting.model.DynamicNelsonSiegel;
import org.orsastudio.fitting.model.Garch;
import org.orsastudio.fitting.model.MarkovChain;
import org.orsastudio.fitting.model.NelsonSiegel;
import org.orsastudio.fitting.model.RegimeSwitchingLognormal;
import org.orsastudio.fitting.model.RegimeSwitchingLognormal.Regime;
import org.orsastudio.fitting.process.CirProcess;
import org.orsastudio.fitting.process.GarchProcess;
import org.orsastudio.fitting.process.LognormalProcess;
import org.orsastudio.fitting.process.MixtureProcess;
import org.orsastudio.fitting.process.NelsonSiegelProcess;
import org.orsastudio.fitting.process.VasicekProcess;

/** The time for one process to live a year, with the draw of its score. Steps are monthly, where there are any. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ProcessBenchmark.YEARS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class ProcessBenchmark {

  static final int YEARS = 5;

  private static final int MONTHS = 12;

  @Param({"gbm", "rsln", "garch", "vasicek", "cir", "nelson_siegel"})
  public String kind = "gbm";

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] output = new double[ScenarioBenchmark.MATURITIES.size() + 1];
  private RandomProcess.Walk walk = process().start(false, ScenarioBenchmark.MATURITIES);

  @Setup
  public void start() {
    walk = process().start(false, ScenarioBenchmark.MATURITIES);
  }

  @Benchmark
  public double year() {
    walk.reset();
    double sum = 0;
    for (int year = 0; year < YEARS; year++) {
      walk.advance(random.nextGaussian(), random, output);
      sum += output[0];
    }
    return sum;
  }

  private RandomProcess process() {
    Autoregression factor = new Autoregression(0, 0.95, 0.002);
    return switch (kind) {
      case "gbm" -> LognormalProcess.independent(0.2);
      case "rsln" -> MixtureProcess.switching(
          new RegimeSwitchingLognormal(new Regime(0.015, 0.025, 0.05), new Regime(-0.02, 0.06, 0.08)), MONTHS, 0.4);
      case "garch" -> new GarchProcess(new Garch(0, 0.0003, new double[] {0.1}, 0.8).start(0.003), MONTHS);
      case "vasicek" -> new VasicekProcess(0.15, 0.006);
      case "cir" -> new CirProcess(new CoxIngersollRoss(0.2, 0.03, 0.05, 0), 0.02, MONTHS);
      case "nelson_siegel" -> new NelsonSiegelProcess(new DynamicNelsonSiegel(List.of(factor, factor, factor),
          new CorrelatedNoise(new double[][] {{4e-6, -2e-6, 0}, {-2e-6, 4e-6, 0}, {0, 0, 4e-6}}), List.of(0.4, 0.7),
          new MarkovChain(new double[][] {{0.9, 0.1}, {0.2, 0.8}})),
          new NelsonSiegel(0.04, -0.02, 0.01, 0.4), MONTHS, true, false);
      default -> throw new IllegalArgumentException("no process is named " + kind);
    };
  }
}
