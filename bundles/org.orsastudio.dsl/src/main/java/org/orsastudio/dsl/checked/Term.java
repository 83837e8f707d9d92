package org.orsastudio.dsl.checked;

/** An expression with its names resolved to indexes and its units erased. A condition is 1 or 0. */
@FunctionalInterface
public interface Term {

  /** The values that a term can refer to. */
  interface Frame {

    double quantity(int index, int year);

    double figure(int index, int year);

    /** The values before an allocation resized any book, against which {@code following} measures growth. */
    default Frame asProjected() {
      return this;
    }
  }

  double at(Frame frame, int year);
}
