package org.orsastudio.api.fit;

import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.math.RiskMeasure;

/** The parameters by which every fit that gives a shock chooses its risk measure. */
public final class TailParameters {

  public static final Parameter MEASURE = Parameter.choice("measure",
      "Value at risk, or the mean of the losses beyond it.", "var", "tvar").orElse("var");
  public static final Parameter LEVEL = Parameter.constant("level", Unit.SHARE,
      "The confidence level.").in(new Range(0.5, true, 0.99999)).orElse(0.995);

  private TailParameters() {
  }

  public static RiskMeasure read(Arguments arguments) {
    return new RiskMeasure(arguments.text(MEASURE).equals("tvar"), arguments.number(LEVEL));
  }
}
