package org.orsastudio.api.book;

/** A compiled book. Immutable: projections on several threads share it. */
public interface Book {

  /** A new projection, for one thread. */
  BookProjection start();

  /** Whether it draws random numbers of its own on simulated paths. */
  default boolean isRandom() {
    return false;
  }
}
