package org.orsastudio.reserving.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.reserving.ChainLadder;

/**
 * How replications are run. They come in fixed blocks, and block b reads the seed's xoshiro256++ sequence after b jumps
 * of 2¹²⁸, so the results do not depend on the number of threads.
 */
public record Simulation(int paths, long seed, int threads) {

  /** What a replication gives if the chain ladder cannot be fitted to its draws. It is drawn again. */
  static final double UNDEFINED = Double.NaN;

  private static final int BLOCK = 4096;
  /** Beyond this share, drawing again would hide too much of the distribution. */
  private static final double MOST_REDRAWN = 0.01;

  public Simulation {
    if (paths < 2 || threads < 1) {
      throw new IllegalArgumentException(paths + " paths on " + threads + " threads");
    }
  }

  /**
   * Runs the replications.
   *
   * @param replicator makes, for one block's random numbers, the source of its replications
   * @param expected what the mean would be without bias
   */
  Outcomes run(ChainLadder chainLadder, Function<UniformRandomProvider, DoubleSupplier> replicator, double expected) {
    double[] values = new double[paths];
    JumpableUniformRandomProvider streams = (JumpableUniformRandomProvider) RandomSource.XO_SHI_RO_256_PP.create(seed);
    ForkJoinPool pool = new ForkJoinPool(Math.min(threads, Runtime.getRuntime().availableProcessors()));
    long redrawn;
    try {
      List<ForkJoinTask<Integer>> blocks = new ArrayList<>();
      for (int first = 0; first < paths; first += BLOCK) {
        int start = first;
        JumpableUniformRandomProvider stream = (JumpableUniformRandomProvider) streams.jump();
        // The worker takes its own copy: generators made side by side here would share a cache line.
        blocks.add(pool.submit(() -> fill(values, start, replicator.apply(stream.jump()))));
      }
      redrawn = blocks.stream().mapToLong(ForkJoinTask::join).sum();
    } finally {
      pool.shutdownNow();
    }
    String cause = "the amounts are so small beside their scatter that a simulated factor is undefined or negative";
    if (redrawn > MOST_REDRAWN * paths) {
      throw Prerequisites.refusal(chainLadder.triangle(), String.format(Locale.ROOT,
          "%s in more than %.0f%% of the replications; Mack's closed form needs no simulation", cause,
          100 * MOST_REDRAWN));
    }
    Prerequisites.checkFinite(chainLadder.triangle(), Arrays.stream(values).map(value -> value * value).sum());
    List<Diagnostic> warnings = new ArrayList<>();
    if (redrawn > 0) {
      warnings.add(Diagnostic.warning(chainLadder.triangle().location(),
          cause + " in " + redrawn + " of " + paths + " replications; those were drawn again"));
    }
    return new Outcomes(values, this, chainLadder, expected, warnings);
  }

  /** Returns the number drawn again. Gives up once that alone calls for a refusal. */
  private int fill(double[] values, int start, DoubleSupplier replications) {
    int end = Math.min(paths, start + BLOCK);
    int redrawn = 0;
    int path = start;
    while (path < end && redrawn <= MOST_REDRAWN * paths) {
      double value = replications.getAsDouble();
      if (Double.isNaN(value)) {
        redrawn++;
      } else {
        values[path++] = value;
      }
    }
    return redrawn;
  }
}
