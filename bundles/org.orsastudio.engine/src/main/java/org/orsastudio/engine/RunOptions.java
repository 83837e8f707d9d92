package org.orsastudio.engine;

import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * How to run a plan. Results never depend on the threads.
 *
 * @param paths in place of the study's; 0 for no simulation
 * @param seed in place of the study's
 * @param analyses whether to run the sensitivities, limits, reverse stress tests and other analyses
 */
public record RunOptions(OptionalInt paths, OptionalLong seed, int threads, Progress progress, boolean analyses) {

  /** Told how far a long step has come. It is called from several threads, and may throw to stop the run. */
  @FunctionalInterface
  public interface Progress {

    /** The step that projects every path once. */
    String SIMULATING = "Simulating";

    /** Steps of unknown length. They report 0 of 0 at each projection, so that the run can be stopped there. */
    String PROJECTING = "Projecting";
    String ANALYSING = "Analysing";

    Progress NONE = (step, done, total) -> { };

    void report(String step, int done, int total);
  }

  public RunOptions(OptionalInt paths, OptionalLong seed, int threads, Progress progress) {
    this(paths, seed, threads, progress, true);
  }

  /** All that the study declares, on every core. */
  public static RunOptions asDeclared() {
    return new RunOptions(
        OptionalInt.empty(), OptionalLong.empty(), Runtime.getRuntime().availableProcessors(), Progress.NONE);
  }

  public RunOptions withPaths(int count) {
    return new RunOptions(OptionalInt.of(count), seed, threads, progress, analyses);
  }

  public RunOptions withProgress(Progress listener) {
    return new RunOptions(paths, seed, threads, listener, analyses);
  }

  public RunOptions withoutAnalyses() {
    return new RunOptions(paths, seed, threads, progress, false);
  }
}
