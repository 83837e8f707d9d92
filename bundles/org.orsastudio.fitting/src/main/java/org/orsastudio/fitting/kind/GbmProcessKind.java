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

/** {@code random … : gbm}. */
@Component(service = ProcessKind.class)
public final class GbmProcessKind extends DeclaredKind implements ProcessKind {

  private static final Parameter SIGMA = Parameter.constant("sigma", Unit.RATE,
      "The yearly volatility of the log price.").in(Range.between(0, 2));

  public GbmProcessKind() {
    super("gbm", "A price whose yearly moves are independent and lognormal around the plan's.", List.of(SIGMA));
  }

  @Override
  public RandomProcess create(Arguments arguments) {
    return LognormalProcess.independent(arguments.number(SIGMA));
  }
}
