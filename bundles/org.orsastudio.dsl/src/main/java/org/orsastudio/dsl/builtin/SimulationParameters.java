package org.orsastudio.dsl.builtin;

import java.util.List;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;

/** The parameters of the {@code simulation} block. */
public final class SimulationParameters {

  public static final int MOST_PATHS = 2_000_000;
  public static final String STUDENT = "student";
  public static final String RISK_NEUTRAL = "risk_neutral";

  public static final Parameter PATHS = Parameter.constant("paths", Unit.COUNT,
      "How many; 10,000 if left out, or all those of a scenario set.")
      .in(Range.between(0, MOST_PATHS)).with(Parameter.Trait.WHOLE).orElse(10_000);
  public static final Parameter SEED = Parameter.constant("seed", Unit.NUMBER, "The same seed gives the same paths.")
      .in(Range.between(0, 1e15)).with(Parameter.Trait.WHOLE).orElse(1);
  public static final Parameter COPULA =
      Parameter.choice("copula", "How the factors depend on each other.", "gaussian", STUDENT).orElse("gaussian");
  public static final Parameter DEGREES = Parameter.constant("degrees", Unit.NUMBER,
      "The Student copula's degrees of freedom.").in(Range.between(2, 100)).with(Parameter.Trait.WHOLE).optional();
  public static final Parameter WORLD = Parameter.choice("world",
      "Whether paths vary about the plan, or earn the risk-free rate.", "real_world", RISK_NEUTRAL)
          .orElse("real_world");
  public static final Parameter SCENARIO_SET = Parameter.table("scenario_set",
      "Paths made elsewhere: a row for each path and year, and a column for each driver.").optional();

  public static final List<Parameter> ALL = List.of(PATHS, SEED, COPULA, DEGREES, WORLD, SCENARIO_SET);

  private SimulationParameters() {
  }
}
