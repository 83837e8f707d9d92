package org.orsastudio.fitting.kind;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.fit.Step;
import org.orsastudio.fitting.estimate.Fitted;
import org.orsastudio.fitting.estimate.GarchEstimator;
import org.orsastudio.fitting.model.Garch;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.Words;
import org.orsastudio.statistics.Moments;
import org.osgi.service.component.annotations.Component;

/** {@code fit arch}. */
@Component(service = ModelKind.class)
public final class ArchKind extends VolatilityKind {

  private static final int HIGHEST_SEARCHED = 5;
  private static final Parameter ORDER = Parameter.constant("order", Unit.COUNT,
      "The number of past returns in the variance. Without it, the best AIC from 1 to " + HIGHEST_SEARCHED + ".")
      .in(Range.between(1, 10)).with(Parameter.Trait.WHOLE).optional();

  public ArchKind() {
    super("arch", "Gaussian ARCH on log returns: the variance follows the last few returns.", ORDER);
  }

  @Override
  Fitted<Garch> fitLags(GarchEstimator estimator, History history, Arguments arguments, Fit.Builder fit) {
    Fitted<Garch> fitted =
        arguments.has(ORDER) ? estimator.arch((int) arguments.number(ORDER)) : best(estimator, history, fit);
    double[] alphas = fitted.model().alphas();
    Step step = history.spacing().step();
    fit.estimatePer(step, "order", alphas.length, Unit.COUNT, "The number of past returns in the variance.");
    for (int lag = 1; lag <= alphas.length; lag++) {
      fit.estimatePer(step, "alpha" + lag, alphas[lag - 1], Unit.NUMBER,
          "The weight of the squared residual " + Words.count(lag, "step") + " back.");
    }
    double[] centred = Moments.of(history.changes(0)).centred();
    new Checks(fit, history.location(), "squared returns").correlogram(MathArrays.ebeMultiply(centred, centred));
    return fitted;
  }

  @Override
  int countParameters(Garch model) {
    return 2 + model.alphas().length;
  }

  private Fitted<Garch> best(GarchEstimator estimator, History history, Fit.Builder fit) {
    List<Fitted<Garch>> fits = IntStream.rangeClosed(1, HIGHEST_SEARCHED).mapToObj(estimator::arch).toList();
    List<Fit.Likelihood> criteria = fits.stream().map(fitted ->
        new Fit.Likelihood(fitted.logLikelihood(), countParameters(fitted.model()), history.moves().length)).toList();
    fit.table(Tables.numbered("orders", Unit.NUMBER, List.of("aic", "bic"), HIGHEST_SEARCHED,
        order -> List.of(criteria.get(order - 1).akaike(), criteria.get(order - 1).bayesian()),
        "The criteria of each order; lower is better."));
    int best = criteria.indexOf(Collections.min(criteria, Comparator.comparingDouble(Fit.Likelihood::akaike)));
    if (best + 1 == HIGHEST_SEARCHED) {
      fit.warn(history.location(), "the best order is the highest one tried, so volatility has a longer memory than "
          + HIGHEST_SEARCHED + " steps; garch describes that better");
    }
    return fits.get(best);
  }
}
