package org.orsastudio.fitting.kind;

import java.util.List;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.random.ProcessKind;
import org.orsastudio.api.random.RandomProcess;
import org.orsastudio.fitting.model.CoxIngersollRoss;
import org.orsastudio.fitting.process.CirProcess;
import org.orsastudio.fitting.process.VasicekProcess;
import org.osgi.service.component.annotations.Component;

/** {@code random … : cir}. */
@Component(service = ProcessKind.class)
public final class CirProcessKind extends DeclaredKind implements ProcessKind {

  private static final Parameter KAPPA = Parameter.constant("kappa", Unit.FREQUENCY,
      "The speed of reversion to the mean, per year.").in(new Range(0, true, 1000));
  private static final Parameter THETA = Parameter.constant("theta", Unit.RATE,
      "The long-run mean of the model's short rate.").in(new Range(0, true, 1));
  private static final Parameter SIGMA = Parameter.constant("sigma", Unit.RATE,
      "The volatility of the short rate is sigma times the rate's square root.").in(Range.between(0, 2));
  private static final Parameter CURRENT_RATE = Parameter.constant("current_rate", Unit.RATE,
      "The model's short rate today. Without it, theta.").in(Range.ZERO_TO_ONE).optional();
  private static final Parameter STEPS = Parameter.constant("steps", Unit.COUNT,
      "The steps in a year. Without it, 12, or 20 times kappa if that is more. Fewer weaken its correlations.")
      .in(Range.between(1, CirProcess.MOST_STEPS)).with(Parameter.Trait.WHOLE).optional();

  public CirProcessKind() {
    super("cir", "A curve moved by a short rate whose volatility grows with its level: dr = kappa (theta - r) dt"
        + " + sigma √r dW.", List.of(KAPPA, THETA, SIGMA, CURRENT_RATE, STEPS));
  }

  @Override
  public RandomProcess create(Arguments arguments) {
    double kappa = arguments.number(KAPPA);
    if (arguments.number(SIGMA) == 0) {
      // The χ² law has no such case, and the two models then agree.
      return new VasicekProcess(kappa, 0);
    }
    return new CirProcess(new CoxIngersollRoss(kappa, arguments.number(THETA), arguments.number(SIGMA), 0),
        arguments.number(arguments.has(CURRENT_RATE) ? CURRENT_RATE : THETA),
        arguments.has(STEPS) ? (int) arguments.number(STEPS) : CirProcess.advisedSteps(kappa));
  }
}
