package org.orsastudio.reserving.fit;

import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;

/** The parameters of the methods that measure a reserve's uncertainty. */
public final class RiskParameters {

  public static final Parameter LAST_SIGMA = Parameter.choice("last_sigma",
      "How the variability of a step with one link ratio is extrapolated.", "minimum", "log_linear").orElse("minimum");
  public static final Parameter PROCESS = Parameter.choice("process",
      "The law of each future cumulative amount.", "gamma", "lognormal", "normal").orElse("gamma");
  public static final Parameter PATHS = Parameter.constant("paths", Unit.COUNT, "The number of replications.")
      .in(Range.between(100, 50_000_000)).with(Parameter.Trait.WHOLE).orElse(100_000);
  // The bounds are those within which a double holds every whole number.
  public static final Parameter SEED = Parameter.constant("seed", Unit.NUMBER, "The seed of the random numbers.")
      .in(Range.between(-9e15, 9e15)).with(Parameter.Trait.WHOLE).orElse(1);

  private RiskParameters() {
  }
}
