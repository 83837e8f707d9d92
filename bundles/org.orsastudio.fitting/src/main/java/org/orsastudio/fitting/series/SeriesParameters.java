package org.orsastudio.fitting.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;

/** The parameters that say how to read a history. */
public final class SeriesParameters {

  public static final Parameter COLUMN = Parameter.text("column",
      "The header of the column to fit, if the table has several.").optional();
  public static final Parameter SAMPLE = Parameter.choice("sample",
      "Every observation, or the last of each month or year.", "as_given", "monthly", "yearly").orElse("as_given");
  public static final Parameter START = Parameter.text("start",
      "The first date to use, as 2015-06-30, 2015-06 or 2015.").optional();
  public static final Parameter END = Parameter.text("end",
      "The last date to use, as 2019-12-31, 2019-12 or 2019.").optional();
  public static final Parameter STEP = Parameter.choice("step",
      "The time between the rows of a table that has no dates. The oldest row comes first.",
      Arrays.stream(Cadence.values()).map(Cadence::choice).toArray(String[]::new)).optional();
  public static final Parameter QUOTED = Parameter.choice("quoted",
      "How rates and returns without a percent sign are written: 0.035 or 3.5.", "decimal", "percent").optional();
  public static final Parameter VALUES = Parameter.choice("values",
      "What the numbers are, if the header does not say.", "prices", "log_returns", "simple_returns").optional();

  /** Those that every history has. */
  public static final List<Parameter> COMMON = List.of(SAMPLE, START, END, STEP, QUOTED);

  private SeriesParameters() {
  }

  /** The word or text of an optional parameter. */
  public static Optional<String> written(Arguments arguments, Parameter parameter) {
    return arguments.has(parameter) ? Optional.of(arguments.text(parameter)) : Optional.empty();
  }
}
