package org.orsastudio.fitting.kind;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.estimate.QuotedCurve;
import org.orsastudio.fitting.model.NelsonSiegel;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.RateReader;
import org.orsastudio.fitting.series.Words;

/** What the Nelson-Siegel kinds share. */
final class Curves {

  /** The lower bound refuses the usual 0.0609, which is per month. */
  static final Parameter DECAY = Parameter.constant("decay", Unit.FREQUENCY,
      "The fixed decay, per year. Diebold and Li's 0.0609 per month is 0.7308.").in(Range.between(0.1, 5));

  private static final double POOR_FIT = 0.002;

  private Curves() {
  }

  static List<QuotedCurve> quotes(History history) {
    double[] maturities = history.columns().stream().mapToDouble(RateReader::maturity).toArray();
    return IntStream.range(0, history.size())
        .mapToObj(date -> new QuotedCurve(maturities, history.row(date), history.location())).toList();
  }

  static void addFactors(NelsonSiegel curve, Fit.Builder fit) {
    fit.estimate("beta0", curve.level(), Unit.RATE, "The level: the rate of a very long maturity.");
    fit.estimate("beta1", curve.slope(), Unit.RATE, "The slope: the shortest rate less the longest.");
    fit.estimate("beta2", curve.curvature(), Unit.RATE, "The curvature: the size of the hump.");
    fit.estimate("decay", curve.decay(), Unit.FREQUENCY, "λ, per year: the hump is at 1.79 / λ years.");
  }

  /** From the gaps between the quoted and the fitted rates. */
  static void addError(double[] errors, Location location, Fit.Builder fit) {
    double error = Math.sqrt(StatUtils.sumSq(errors) / errors.length);
    fit.estimate("curve_error", error, Unit.RATE, "The root mean square gap between the fitted and the quoted rates.");
    if (error > POOR_FIT) {
      fit.warn(location, "the fitted rates miss the quoted ones by " + Words.percent(error)
          + " on average: look for a wrong quote, as three factors usually do far better");
    }
  }
}
