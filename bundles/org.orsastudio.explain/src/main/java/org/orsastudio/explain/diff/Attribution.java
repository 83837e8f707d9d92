package org.orsastudio.explain.diff;

import java.util.List;

/**
 * What each changed input does to one figure, when it alone is changed in the first run's study. Lists are by year,
 * from 0, and hold NaN where the figure does not exist.
 *
 * @param untried the changes that could not be tried apart from the others, and so are left in the remainder
 */
public record Attribution(List<Double> before, List<Double> after, List<Effect> effects, List<InputChange> untried) {

  /**
   * The effect of one input, or of several that make a valid study only together.
   *
   * @param given changes that had to be made first; their own effects are not counted again
   */
  public record Effect(List<InputChange> inputs, List<InputChange> given, List<Double> byYear) {

    public boolean isNil() {
      return byYear.stream().allMatch(effect -> effect == 0 || effect.isNaN());
    }
  }

  public double change(int year) {
    return after.get(year) - before.get(year);
  }

  /** What the changes do together beyond the sum of what each does alone. */
  public double remainder(int year) {
    return change(year) - effects.stream().mapToDouble(effect -> effect.byYear().get(year))
        .filter(effect -> !Double.isNaN(effect)).sum();
  }
}
