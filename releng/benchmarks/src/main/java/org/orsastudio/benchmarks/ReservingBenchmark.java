package org.orsastudio.benchmarks;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.Triangle;
import org.orsastudio.reserving.TriangleReader;
import org.orsastudio.reserving.risk.Mack;
import org.orsastudio.reserving.risk.MackBootstrap;
import org.orsastudio.reserving.risk.Outcomes;
import org.orsastudio.reserving.risk.OverDispersedPoisson;
import org.orsastudio.reserving.risk.ProcessLaw;
import org.orsastudio.reserving.risk.SigmaRule;
import org.orsastudio.reserving.risk.Simulation;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

/** Replications a second of each reserving simulation, from a triangle in memory to its sorted outcomes. */
@State(Scope.Benchmark)
@OperationsPerInvocation(ReservingBenchmark.PATHS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class ReservingBenchmark {

  static final int PATHS = 200_000;

  private static final String SYNTHETIC = "synthetic";
  private static final int ORIGINS = 10;

  /** A file of cumulative amounts, in place of the synthetic 10 × 10 triangle. */
  @Param(SYNTHETIC)
  public String file = SYNTHETIC;

  @Param({"1", "2"})
  public int threads;

  private Triangle triangle = synthetic();

  @Setup
  public void read() {
    if (!file.equals(SYNTHETIC)) {
      triangle = TriangleReader.read(TableReader.read(Path.of(file), file, TableOptions.DEFAULT), false);
    }
  }

  @Benchmark
  public Outcomes poissonBootstrap() {
    return OverDispersedPoisson.of(ChainLadder.of(triangle)).bootstrap(simulation());
  }

  @Benchmark
  public Outcomes mackBootstrap() {
    return MackBootstrap.toUltimate(mack(), ProcessLaw.GAMMA, simulation());
  }

  @Benchmark
  public Outcomes reReserving() {
    return MackBootstrap.overOneYear(mack(), ProcessLaw.GAMMA, simulation());
  }

  private Mack mack() {
    return Mack.of(ChainLadder.of(triangle), SigmaRule.MINIMUM);
  }

  private Simulation simulation() {
    return new Simulation(PATHS, 1, threads);
  }

  /** Payments that fall by 30% a period, with lognormal noise. */
  private static Triangle synthetic() {
    Random random = new Random(1);
    StringBuilder lines = new StringBuilder("origin,development,incremental\n");
    for (int origin = 0; origin < ORIGINS; origin++) {
      for (int period = 0; period < ORIGINS - origin; period++) {
        long paid = Math.round(1e6 * Math.pow(0.7, period) * Math.exp(0.25 * random.nextGaussian()));
        lines.append(origin).append(',').append(period).append(',').append(paid).append('\n');
      }
    }
    byte[] content = lines.toString().getBytes(StandardCharsets.UTF_8);
    return TriangleReader.read(TableReader.read(content, SYNTHETIC, TableOptions.DEFAULT), true);
  }
}
