package org.orsastudio.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.orsastudio.engine.RunOptions;

/** Shows on a terminal how far a long step has come, and the time that it has left. */
final class ProgressBar implements RunOptions.Progress {

  private static final int WIDTH = 30;
  private static final long REDRAW_NANOSECONDS = 100_000_000;

  private final PrintWriter terminal;
  private final LongSupplier clock;
  private long started = -1;
  private long drawn;
  private int shownLength;

  /** The clock gives nanoseconds. */
  ProgressBar(PrintWriter terminal, LongSupplier clock) {
    this.terminal = terminal;
    this.clock = clock;
  }

  @Override
  public synchronized void report(String step, int done, int total) {
    long now = clock.getAsLong();
    if (done == total) {
      clear();
    } else if (started < 0) {
      started = now;
      drawn = now;
    } else if (now - drawn >= REDRAW_NANOSECONDS) {
      drawn = now;
      int filled = (int) ((long) WIDTH * done / total);
      long secondsLeft = (long) Math.ceil((now - started) / 1e9 * (total - done) / done);
      draw(String.format(
          Locale.ROOT, "%s [%s%s] %d%%, %d:%02d left", step, "#".repeat(filled), ".".repeat(WIDTH - filled),
          100L * done / total, secondsLeft / 60, secondsLeft % 60));
    }
  }

  synchronized void clear() {
    started = -1;
    if (shownLength > 0) {
      draw("");
    }
  }

  private void draw(String line) {
    terminal.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())) + (line.isEmpty() ? "\r" : ""));
    terminal.flush();
    shownLength = line.length();
  }
}
