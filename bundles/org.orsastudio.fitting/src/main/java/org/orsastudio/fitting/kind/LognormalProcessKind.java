package org.orsastudio.fitting.kind;

import java.util.List;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.random.ProcessKind;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.process.LognormalProcess;
import org.osgi.service.component.annotations.Component;

/** {@code random … : lognormal}. */
@Component(service = ProcessKind.class)
public final class LognormalProcessKind extends DeclaredKind implements ProcessKind {

  private static final Parameter DEVIATION = Parameter.constant("sd", Unit.SHARE,
      "The standard deviation of the first year's factor.").in(Range.between(0, 10));
  private static final Parameter PERSISTENCE = Parameter.constant("persistence", Unit.SHARE,
      "The share of a year's departure that remains the next year. At 100% the draws accumulate.")
      .in(Range.ZERO_TO_ONE).orElse(0);

  public LognormalProcessKind() {
    super("lognormal", "A lognormal factor of mean 1, as for claims, reserves or volumes.",
        List.of(DEVIATION, PERSISTENCE));
  }

  @Override
  public RandomProcess create(Arguments arguments) {
    return LognormalProcess.withDeviation(arguments.number(DEVIATION), arguments.number(PERSISTENCE));
  }
}
