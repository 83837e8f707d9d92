package org.orsastudio.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RootsTest {

  @Test
  void findsABracketedRoot() {
    assertThat(Roots.between(0, 2, x -> x * x - 2).orElseThrow()).isCloseTo(Math.sqrt(2), within(1e-14));
  }

  @Test
  void reportsThatThereIsNone() {
    assertThat(Roots.between(0, 2, x -> x * x + 1)).isEmpty();
  }
}
