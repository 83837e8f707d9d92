package org.orsastudio.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class StreamsTest {

  @Test
  void aReusedStreamGivesTheNumbersOfSplittableRandom() {
    Streams.Stream stream = new Streams.Stream();
    for (long path = 1; path <= 3; path++) {
      RandomGenerator expected = new SplittableRandom(first(first(first(2024) + path) - 1));
      stream.at(2024, path, -1);
      for (int draw = 0; draw < 1000; draw++) {
        assertThat(stream.nextLong()).isEqualTo(expected.nextLong());
        assertThat(stream.nextDouble()).isEqualTo(expected.nextDouble());
        assertThat(stream.nextGaussian()).isEqualTo(expected.nextGaussian());
      }
    }
  }

  private static long first(long seed) {
    return new SplittableRandom(seed).nextLong();
  }
}
