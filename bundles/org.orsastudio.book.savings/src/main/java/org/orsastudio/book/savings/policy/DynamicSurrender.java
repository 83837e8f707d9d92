package org.orsastudio.book.savings.policy;

/**
 * What is added to the surrender rate for a gap, the credited rate less the market's. Each side is nil until the gap
 * passes its start, and then grows in a line to its full size at its end.
 *
 * @param rise the most that is added, when the gap is low
 * @param fall the most that is taken off, when the gap is high
 */
public record DynamicSurrender(Side rise, Side fall) {

  /** One side of the rule. */
  public record Side(double size, double start, double end) {

    public static final Side NONE = new Side(0, 0, 1);

    double at(double gap) {
      double share = (gap - start) / (end - start);
      return share <= 0 ? 0 : share >= 1 ? size : size * share;
    }
  }

  public double at(double gap) {
    return rise.at(gap) - fall.at(gap);
  }
}
