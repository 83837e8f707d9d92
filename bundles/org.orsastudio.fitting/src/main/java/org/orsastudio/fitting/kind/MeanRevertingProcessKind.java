package org.orsastudio.fitting.kind;

import java.util.List;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.random.ProcessKind;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.process.ShiftProcess;
import org.osgi.service.component.annotations.Component;

/** {@code random … : mean_reverting}. */
@Component(service = ProcessKind.class)
public final class MeanRevertingProcessKind extends DeclaredKind implements ProcessKind {

  static final Parameter KAPPA = Parameter.constant("kappa", Unit.FREQUENCY,
      "The speed at which a departure fades, per year. At 0 it never does.").in(Range.between(0, 1000));
  static final Parameter SIGMA = Parameter.constant("sigma", Unit.RATE,
      "The yearly volatility, in points of the rate.").in(Range.between(0, 0.5));

  public MeanRevertingProcessKind() {
    super("mean_reverting", "A normal shift that fades, as for inflation or a spread: dx = -kappa x dt + sigma dW.",
        List.of(KAPPA, SIGMA));
  }

  @Override
  public RandomProcess create(Arguments arguments) {
    return ShiftProcess.meanReverting(arguments.number(KAPPA), arguments.number(SIGMA));
  }
}
