package org.orsastudio.fitting.estimate;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.model.Autoregression;
import org.orsastudio.fitting.series.Words;
import org.orsastudio.statistics.Moments;
import org.orsastudio.statistics.Regression;

/** Fits x' = intercept + phi x + deviation ε by least squares. */
public final class AutoregressionEstimator {

  private AutoregressionEstimator() {
  }

  /** The regression of the values after each move on those before. The subject names the series in a refusal. */
  public static Regression regress(double[] starts, double[] ends, String subject, Location location) {
    return Regression.withIntercept(ends, starts).filter(regression -> !regression.isExact())
        .orElseThrow(() -> new InputException(location, subject + " is constant but for one value, or follows exactly"
            + " from its previous value, so it shows no risk to estimate"));
  }

  /** A phi of 1 or more would explode, so it is set to 1 and the intercept is estimated again as the mean change. */
  public static Fitted<Autoregression> fit(double[] starts, double[] ends, String subject, Location location) {
    Regression regression = regress(starts, ends, subject, location);
    double phi = regression.coefficient(1);
    if (phi <= -1) {
      throw new InputException(location, subject + " swings ever wider from one step to the next (phi is "
          + Words.number(phi) + "), which no stable autoregression describes");
    }
    if (phi < 1) {
      double deviation = regression.residualDeviation();
      return new Fitted<>(new Autoregression(regression.coefficient(0), phi, deviation), regression.logLikelihood(),
          MathArrays.scale(1 / deviation, regression.residuals()), List.of());
    }
    double[] changes = MathArrays.ebeSubtract(ends, starts);
    Moments moments = Moments.of(changes);
    return new Fitted<>(new Autoregression(moments.mean(), 1, moments.sampleDeviation()),
        GbmEstimator.logLikelihood(changes), MathArrays.scale(1 / moments.sampleDeviation(), moments.centred()),
        List.of(subject + " does not return to a mean (phi is " + Unit.NUMBER.format(phi)
            + "), so it is taken as a random walk that keeps its average change"));
  }
}
