package org.orsastudio.math;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * Random numbers addressed by seed, path and purpose. A path never depends on which others were drawn, and two runs
 * that differ in one risk share the numbers of all the rest.
 */
public final class Streams {

  private Streams() {
  }

  public static RandomGenerator of(long seed, long path, long purpose) {
    return new SplittableRandom(scramble(scramble(scramble(seed) + path) + purpose));
  }

  /** The first output of the generator is a well-mixed, one-to-one function of its seed. */
  private static long scramble(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
