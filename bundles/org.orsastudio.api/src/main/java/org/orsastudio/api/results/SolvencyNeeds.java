package org.orsastudio.api.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orsastudio.api.Unit;
import org.orsastudio.math.RiskMeasure;

/**
 * The insurer's own view of the capital that it needs. Its total is the figure {@code solvency_needs}, which is
 * {@code scr} plus the figures {@code solvency_needs.parameters}, {@code .measure} and {@code .other_risks}.
 *
 * @param measure empty if it is the regime's own
 */
public record SolvencyNeeds(Optional<RiskMeasure> measure, List<OwnParameter> parameters, List<OwnRisk> risks) {

  public static final String TOTAL = "solvency_needs";
  public static final String RATIO = "needs_ratio";

  /** The prefix of the capital tree under own parameters, as in {@code own.scr.market}. */
  public static final String OWN = "own.";

  /**
   * A regime parameter that the insurer replaces, or a module whose capital it enters.
   *
   * @param name such as {@code scr.market.equity.shock[listed]}
   * @param module the figure of the module that it belongs to
   * @param cells empty for entered capital
   * @param capital the figure, for year 0, of that module's capital with this change alone
   * @param step the figure, for year 0, of what it adds to the SCR on top of the changes before it
   */
  public record OwnParameter(String name, String module, Unit unit, List<Cell> cells, String capital, String step) {
  }

  /** One number of a parameter, at the valuation date. */
  public record Cell(List<String> keys, OptionalDouble standard, double own) {
  }

  /**
   * A risk of the risk map that the regime omits.
   *
   * @param loss the figure of its loss on its own
   */
  public record OwnRisk(String name, String title, double correlation, String loss) {
  }
}
