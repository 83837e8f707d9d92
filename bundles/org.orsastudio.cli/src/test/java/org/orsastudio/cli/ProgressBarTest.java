package org.orsastudio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {

  @Test
  void showsTheTimeLeftAndThenClearsItsLine() {
    StringWriter terminal = new StringWriter();
    AtomicLong clock = new AtomicLong();
    ProgressBar bar = new ProgressBar(new PrintWriter(terminal), clock::get);

    bar.report("Simulating", 1, 1000);
    clock.set(20_000_000_000L);
    bar.report("Simulating", 200, 1000);

    String line = "Simulating [######........................] 20%, 1:20 left";
    assertThat(terminal).hasToString("\r" + line);
    bar.report("Simulating", 1000, 1000);
    assertThat(terminal).hasToString("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
  }
}
