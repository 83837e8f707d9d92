package org.orsastudio.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpellingTest {

  private static final List<String> NAMES = List.of("frequency", "severity", "paid");

  @Test
  void suggestsTheNearestName() {
    assertThat(Spelling.hint("frequncy", NAMES)).isEqualTo("; did you mean 'frequency'?");
  }

  @Test
  void aSwapOfNeighboursIsOneEdit() {
    assertThat(Spelling.nearest("piad", NAMES)).contains("paid");
  }

  @Test
  void listsFewChoicesWhenNothingIsNear() {
    assertThat(Spelling.hint("colour", NAMES)).isEqualTo("; expected one of: frequency, severity, paid");
  }
}
