package org.orsastudio.api.results;

import java.util.List;
import java.util.Map;

/**
 * The distributions that simulated paths give.
 *
 * @param copula {@code gaussian} or {@code student}
 * @param distributions those of own_funds, result, scr, solvency_ratio and any figure that the appetite names
 * @param insolvency how often the solvency ratio falls below 100%
 * @param worstPaths the few paths with the lowest solvency ratio, worst first
 * @param worstShare the share of the paths that {@code worstDrivers} describes
 * @param worstDrivers the mean effect of each risk alone on those paths' solvency ratio, in each one's worst year;
 *     the most harmful first, and last the remainder
 */
public record SimulationResult(
    int paths, long seed, boolean riskNeutral, String copula, List<Distribution> distributions, Breaches insolvency,
    List<WorstPath> worstPaths, double worstShare, List<Contribution> worstDrivers, List<Check> checks) {

  /** The scenario name under which {@code results.json} lists the statistics. */
  public static final String SCENARIO = "stochastic";

  /** The statistics of each distribution. {@code q005} is the 0.5% quantile. */
  public static final List<String> STATISTICS =
      List.of("mean", "sd", "q005", "q050", "q250", "q500", "q750", "q950", "q995");

  /** One figure in one year. There is none for a figure that some path lacks, such as a flow in year 0. */
  public record Distribution(String figure, int year, Map<String, Estimated> statistics) {
  }

  /**
   * The probability of breaching a bound.
   *
   * @param byYear for each year in which the bound applies
   * @param overall in at least one of those years
   */
  public record Breaches(Map<Integer, Estimated> byYear, Estimated overall) {
  }

  /** A path, by the number that {@code scenario … { path N }} takes, with its lowest ratio and the year of that. */
  public record WorstPath(int path, int year, double solvencyRatio) {
  }

  /**
   * What one risk contributes.
   *
   * @param name {@link #INTERACTION} for what no risk explains alone
   * @param title the user's title, or else the name
   */
  public record Contribution(String name, String title, Estimated effect) {

    public static final String INTERACTION = "interaction";
  }

  /**
   * A simulated quantity beside its theoretical value.
   *
   * @param risk the title of the risk that it checks
   * @param passed whether the two are within four standard errors
   */
  public record Check(String risk, Type type, int year, double expected, Estimated simulated, boolean passed) {

    /** What is compared. For a curve, the moments are those of the ten-year rate's departure from plan. */
    public enum Type {
      MEAN,
      DEVIATION,
      /** The mean deflator against today's discount factor. */
      DEFLATOR,
      /** The deflated price of a ten-year zero-coupon bond against today's. */
      DEFLATED_BOND,
      /** The deflated total return of a holding against 1. */
      DEFLATED_INDEX
    }
  }
}
