package org.orsastudio.engine;

import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * How to run a plan. Results never depend on the threads.
 *
 * @param paths in place of the study's; 0 for no simulation
 * @param seed in place of the study's
 */
public record RunOptions(OptionalInt paths, OptionalLong seed, int threads, Progress progress) {

  /** Told how far a long step has come. It is called from several threads, and may throw to stop the run. */
  @FunctionalInterface
  public interface Progress {

    /** The step that projects every path once. */
    String SIMULATING = "Simulating";

    Progress NONE = (step, done, total) -> { };

    void report(String step, int done, int total);
  }

  /** All that the study declares, on every core. */
  public static RunOptions asDeclared() {
    return new RunOptions(
        OptionalInt.empty(), OptionalLong.empty(), Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  public RunOptions withPaths(int count) {
    return new RunOptions(OptionalInt.of(count), seed, threads, progress);
  }
}
