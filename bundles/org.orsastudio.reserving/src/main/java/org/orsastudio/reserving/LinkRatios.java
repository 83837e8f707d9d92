package org.orsastudio.reserving;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The link ratios C(i, j+1) / C(i, j) of one step that are defined and not excluded: C(i, j) is above zero. */
public final class LinkRatios {

  /** A ratio this close to the factor differs from it by rounding alone. */
  private static final double ROUNDING = 1e-12;

  private final Triangle triangle;
  private final int from;
  private final double factor;
  private final int[] origins;

  private LinkRatios(ChainLadder chainLadder, int from) {
    this.triangle = chainLadder.triangle();
    this.from = from;
    this.factor = chainLadder.factors()[from];
    this.origins = chainLadder.links(from).filter(origin -> chainLadder.triangle().cumulative(origin, from) > 0)
        .toArray();
  }

  /** One for each step, in order. */
  public static List<LinkRatios> of(ChainLadder chainLadder) {
    return IntStream.range(0, chainLadder.steps()).mapToObj(from -> new LinkRatios(chainLadder, from)).toList();
  }

  public int from() {
    return from;
  }

  public int count() {
    return origins.length;
  }

  public int origin(int link) {
    return origins[link];
  }

  /** The amount that the link starts from. */
  public double amount(int link) {
    return triangle.cumulative(origins[link], from);
  }

  public double ratio(int link) {
    double ratio = triangle.cumulative(origins[link], from + 1) / amount(link);
    return Math.abs(ratio - factor) <= ROUNDING * factor ? factor : ratio;
  }

  /** √C (ratio − f), whose variance is about σ². */
  public double deviation(int link) {
    return Math.sqrt(amount(link)) * (ratio(link) - factor);
  }

  /** Mack's σ² = Σ C (ratio − f)² / (n − 1); empty with fewer than two links. */
  public OptionalDouble variance() {
    double squares = IntStream.range(0, count()).mapToDouble(link -> deviation(link) * deviation(link)).sum();
    return count() < 2 ? OptionalDouble.empty() : OptionalDouble.of(squares / (count() - 1));
  }

  /** √C (ratio − f) / σ; none if σ is zero or unknown. */
  public List<Residual> residuals() {
    double sigma = Math.sqrt(variance().orElse(0));
    return sigma == 0 ? List.of() : IntStream.range(0, count())
        .mapToObj(link -> new Residual(origins[link], from + 1, deviation(link) / sigma)).toList();
  }
}
