package org.orsastudio.dsl.builtin;

import java.util.List;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.TailParameters;

/** The parameters of the {@code needs} block and of the risks inside it. */
public final class NeedsParameters {

  public static final List<Parameter> NEEDS = List.of(TailParameters.MEASURE, TailParameters.LEVEL);

  public static final Parameter LOSS = Parameter.driver("loss", Unit.MONEY,
      "The loss from this risk alone, at the chosen measure and level.").in(Range.NOT_NEGATIVE);
  public static final Parameter CORRELATION = Parameter.constant("correlation", Unit.NUMBER,
      "With the risks that the regime covers; 1 adds the loss in full.").in(Range.ZERO_TO_ONE).orElse(1);

  public static final List<Parameter> RISK = List.of(LOSS, CORRELATION);

  private NeedsParameters() {
  }
}
