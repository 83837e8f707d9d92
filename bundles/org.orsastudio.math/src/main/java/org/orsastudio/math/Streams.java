package org.orsastudio.math;

import java.util.random.RandomGenerator;

/**
 * Random numbers addressed by seed, path and purpose. A path never depends on which others were drawn, and two runs
 * that differ in one risk share the numbers of all the rest.
 */
public final class Streams {

  /** The increment of SplitMix64: 2^64 over the golden ratio. */
  private static final long INCREMENT = 0x9e3779b97f4a7c15L;

  /** SplitMix64, as in the JDK's SplittableRandom, but able to move to another stream without allocating. */
  public static final class Stream implements RandomGenerator {

    private long state;

    /** Goes to the start of a stream. */
    public Stream at(long seed, long path, long purpose) {
      state = scramble(scramble(scramble(seed) + path) + purpose);
      return this;
    }

    @Override
    public long nextLong() {
      long bits = scramble(state);
      state += INCREMENT;
      return bits;
    }
  }

  private Streams() {
  }

  public static RandomGenerator of(long seed, long path, long purpose) {
    return new Stream().at(seed, path, purpose);
  }

  /** The first output of the generator is a well-mixed, one-to-one function of its seed. */
  private static long scramble(long value) {
    long bits = value + INCREMENT;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
