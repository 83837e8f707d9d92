package org.orsastudio.runtime;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.orsastudio.engine.RunOptions;

/** Times the projection of the paths, for the manifest, and passes the progress on. */
final class SimulationTimer implements RunOptions.Progress {

  private final RunOptions.Progress shown;
  private final AtomicLong started = new AtomicLong();
  private final AtomicLong nanoseconds = new AtomicLong();

  SimulationTimer(RunOptions.Progress shown) {
    this.shown = shown;
  }

  @Override
  public void report(String step, int done, int total) {
    if (step.equals(SIMULATING) && done == 0) {
      started.set(System.nanoTime());
    } else if (step.equals(SIMULATING) && done == total) {
      nanoseconds.set(System.nanoTime() - started.get());
    }
    shown.report(step, done, total);
  }

  /** Zero if nothing was simulated. */
  Duration elapsed() {
    return Duration.ofNanos(nanoseconds.get());
  }
}
