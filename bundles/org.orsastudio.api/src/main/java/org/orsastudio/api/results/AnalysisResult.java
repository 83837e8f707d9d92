package org.orsastudio.api.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.orsastudio.api.Unit;

/** What one of a study's analyses found. Later releases may add sorts, so readers should skip one they do not know. */
public interface AnalysisResult {

  Subject subject();

  /**
   * What an analysis looks at.
   *
   * @param title the user's title, or else the name
   * @param year empty for the worst of the plan years: the lowest value, or the highest if a target lies above the plan
   * @param central the figure's value in the central plan
   */
  record Subject(String name, String title, String figure, OptionalInt year, double central) {
  }

  /**
   * A change to one driver.
   *
   * @param relative whether the amount is a share of the driver's value, and not added to it
   * @param unit that of the amount
   * @param text the change as a scenario's line, such as {@code in 2025: listed.price falls 20%}
   */
  record Move(String driver, boolean relative, double amount, Unit unit, String text) {
  }

  /** The figure with each driver moved down and up in turn, the widest swing first. */
  record Sensitivity(Subject subject, List<Swing> swings) implements AnalysisResult {
  }

  /**
   * One driver's swing.
   *
   * @param move the upward move; the downward one is its opposite
   * @param elasticity the figure's relative change for a small relative change of the driver; empty if either is 0
   */
  record Swing(Move move, double down, double up, OptionalDouble elasticity) {
  }

  /** For each driver alone, the move at which the figure reaches a threshold. */
  record Limits(Subject subject, double threshold, List<Limit> limits) implements AnalysisResult {
  }

  /**
   * One driver's limit.
   *
   * @param planned the driver's value in the central plan, in the first year of the move
   * @param unit that of the driver
   * @param move empty if no value in the driver's range reaches the threshold
   * @param limit the driver's value after that move, in the same year
   * @param reached the figure after that move, which passes the threshold if an action makes it jump; or, without a
   *     move, the nearest that it comes
   */
  record Limit(String driver, double planned, Unit unit, Optional<Move> move, OptionalDouble limit, double reached) {
  }

  /**
   * The most plausible joint move that takes the figure to a target.
   *
   * @param moves empty if the target is unreachable
   * @param distance in standard deviations, allowing for correlation; empty if the study gives none
   * @param reached as for a {@link Limit}
   * @param scenario the moves as a declaration to paste into the study
   */
  record ReverseStress(
      Subject subject, double target, List<Move> moves, OptionalDouble distance, double reached,
      Optional<String> scenario) implements AnalysisResult {
  }
}
