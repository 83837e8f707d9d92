package org.orsastudio.book.nonlife;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Year;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/**
 * The claims that occur in a year: ordinary ones from frequency and severity, and large ones from a Pareto law. A
 * simulated path draws them; any other projection takes their expected cost.
 *
 * @param large the frequency, threshold and tail index of large claims; empty if there are none
 */
record NewClaims(
    Driver frequency, Driver severity, Driver experience, Optional<Arguments.Variation> frequencyVariation,
    Optional<Arguments.Variation> severityVariation, List<Driver> large, boolean isRandom) {

  /** Above this many claims their total is drawn at once, from the gamma law with its mean and variance. */
  private static final int DRAWN_ONE_BY_ONE = 100;
  /** Above this mean a Poisson count is normal to within its rounding. */
  private static final double NORMAL_COUNT = 1e6;
  private static final int MOST_LARGE_CLAIMS = 100_000;

  /** A year's claims, before and after the excess of loss. */
  record Cost(double gross, double afterExcess) {
  }

  static NewClaims of(Arguments given, Location book) {
    List<Driver> large = Terms.together(given, book, "model of large claims",
        NonLifeParameters.LARGE_FREQUENCY, NonLifeParameters.LARGE_THRESHOLD, NonLifeParameters.LARGE_TAIL_INDEX);
    if (!large.isEmpty()
        && given.number(NonLifeParameters.CONTRACTS)
            * given.number(NonLifeParameters.LARGE_FREQUENCY) > MOST_LARGE_CLAIMS) {
      throw new InputException(given.location(NonLifeParameters.LARGE_FREQUENCY),
          "this gives more than " + MOST_LARGE_CLAIMS + " large claims a year; it is a frequency for each contract");
    }
    return new NewClaims(given.driver(NonLifeParameters.FREQUENCY), given.driver(NonLifeParameters.SEVERITY),
        given.driver(NonLifeParameters.EXPERIENCE), given.variation(NonLifeParameters.FREQUENCY),
        given.variation(NonLifeParameters.SEVERITY), large,
            given.text(NonLifeParameters.CLAIM_COUNTS).equals("poisson"));
  }

  /** The expected gross cost of a year of one contract, from the drivers' present or expected values. */
  double costPerContract(ToDoubleFunction<Driver> value) {
    double ordinary = value.applyAsDouble(frequency) * value.applyAsDouble(severity);
    if (large.isEmpty()) {
      return ordinary;
    }
    double index = value.applyAsDouble(large.get(2));
    return ordinary + value.applyAsDouble(large.get(0)) * value.applyAsDouble(large.get(1)) * index / (index - 1);
  }

  Cost expected(Year year, double inForce, double retention, double limit) {
    double gross = inForce * costPerContract(year::get);
    return new Cost(gross, large.isEmpty() ? gross
        : gross - inForce * year.get(large.get(0))
            * (limitedMean(year, retention + limit) - limitedMean(year, retention)));
  }

  /** The mean of min(cost, cap) for one large claim. */
  private double limitedMean(Year year, double cap) {
    double threshold = year.get(large.get(1));
    double index = year.get(large.get(2));
    return cap <= threshold ? cap : threshold * (index - Math.pow(threshold / cap, index - 1)) / (index - 1);
  }

  Cost occur(Year year, double inForce, double retention, double limit) {
    if (!isRandom || year.random().isEmpty()) {
      Cost expected = expected(year, inForce, retention, limit);
      double surprise = (year.get(experience) - 1) * inForce * year.get(frequency) * year.get(severity);
      return new Cost(expected.gross() + surprise, expected.afterExcess() + surprise);
    }
    RandomGenerator random = year.random().get();
    // A stream of their own: the draws that a count uses up vary with its mean, and would shift all later ones.
    RandomGenerator forLarge = new SplittableRandom(random.nextLong());
    double count = poisson(inForce * year.get(frequency) * factor(frequencyVariation, year, random), random);
    double gross = year.get(experience) * year.get(severity) * total(count, year, random);
    double recovered = 0;
    for (double left = large.isEmpty() ? 0 : poisson(inForce * year.get(large.get(0)), forLarge); left > 0; left--) {
      double claim = year.get(large.get(1)) * Math.exp(forLarge.nextExponential() / year.get(large.get(2)));
      gross += claim;
      recovered += Treaties.inLayer(claim, retention, limit);
    }
    return new Cost(gross, gross - recovered);
  }

  /** The cost of a number of claims, in units of the mean cost. */
  private double total(double count, Year year, RandomGenerator random) {
    double variation = severityVariation.isEmpty() ? 0 : year.get(severityVariation.get().coefficient());
    if (variation == 0 || count == 0) {
      return count;
    }
    if (count > DRAWN_ONE_BY_ONE) {
      return count * gamma(variation / Math.sqrt(count), random);
    }
    double total = 0;
    for (int claim = 0; claim < count; claim++) {
      total += factor(severityVariation, year, random);
    }
    return total;
  }

  /** A draw of mean 1. A normal one is cut off at 0. */
  private static double factor(Optional<Arguments.Variation> given, Year year, RandomGenerator random) {
    double variation = given.isEmpty() ? 0 : year.get(given.get().coefficient());
    if (variation == 0) {
      return 1;
    }
    double logVariance = Math.log1p(variation * variation);
    return switch (given.orElseThrow().law()) {
      case "gamma" -> gamma(variation, random);
      case "normal" -> Math.max(0, 1 + variation * random.nextGaussian());
      default -> Math.exp(Math.sqrt(logVariance) * random.nextGaussian() - logVariance / 2);
    };
  }

  private static double gamma(double variation, RandomGenerator random) {
    double scale = variation * variation;
    return AhrensDieterMarsagliaTsangGammaSampler.of((UniformRandomProvider) random::nextLong, 1 / scale, scale)
        .sample();
  }

  private static double poisson(double mean, RandomGenerator random) {
    if (mean <= 0 || mean > NORMAL_COUNT) {
      return mean <= 0 ? 0 : Math.rint(mean + Math.sqrt(mean) * random.nextGaussian());
    }
    return PoissonSampler.of((UniformRandomProvider) random::nextLong, mean).sample();
  }
}
