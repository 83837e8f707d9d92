package org.orsastudio.api.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The risk appetite, assessed. The risk capacity of each year and scenario is the figure {@code risk_capacity}.
 *
 * @param requiredCover the multiple of the SCR behind that capacity: the appetite's bound on the solvency ratio, or 1
 * @param tolerances empty without a simulation
 * @param leastCapital the least own funds at the valuation date with which every statement holds; empty if some
 *     statement is not assessed, or no amount of capital is enough
 */
public record AppetiteResult(
    List<Statement> statements, double requiredCover, Optional<Tolerances> tolerances,
    Optional<LeastCapital> leastCapital) {

  public static final String CAPACITY = "risk_capacity";

  /** A statement with a probability is not assessed when nothing is simulated. */
  public enum Verdict { HOLDS, BREACHED, NOT_ASSESSED }

  /**
   * One statement.
   *
   * @param text as written
   * @param probability with which it must hold; if empty, it must hold in the central plan
   * @param closeCall whether the simulated probability is within two standard errors of the required one
   * @param breachedIn the scenarios, the central plan included, that breach the bound
   */
  public record Statement(
      String text, Optional<String> title, OptionalDouble probability, Verdict verdict, boolean closeCall,
      Optional<SimulationResult.Breaches> breaches, List<String> breachedIn) {
  }

  /**
   * The capacity shared among the risks.
   *
   * @param level the tail is the paths whose first-year own funds are beyond this quantile of loss
   */
  public record Tolerances(double level, List<Tolerance> risks) {
  }

  /**
   * One risk's part.
   *
   * @param contribution to the mean shortfall of own funds from plan in that tail
   * @param tolerance the capacity at the valuation date times its share of the harmful risks' contributions; 0 for the
   *     interaction, and if there is no capacity
   */
  public record Tolerance(SimulationResult.Contribution contribution, double tolerance) {
  }

  /**
   * The least capital.
   *
   * @param change what must be raised or, if negative, could be released
   */
  public record LeastCapital(double ownFunds, double change) {
  }

  public boolean isBreached() {
    return statements.stream().anyMatch(statement -> statement.verdict() == Verdict.BREACHED);
  }
}
