package org.orsastudio.fitting.kind;

import java.util.List;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.fitting.estimate.CurveDynamics;
import org.orsastudio.fitting.estimate.QuotedCurve;
import org.orsastudio.fitting.series.History;
import org.osgi.service.component.annotations.Component;

/** {@code fit diebold_li}. */
@Component(service = ModelKind.class)
public final class DieboldLiKind extends CurveHistoryKind {

  public DieboldLiKind() {
    super("diebold_li", "Nelson-Siegel curves with a fixed decay, whose factors follow correlated autoregressions.", 4);
  }

  @Override
  CurveDynamics fitCurves(List<QuotedCurve> quotes, History history, Arguments arguments, Fit.Builder fit) {
    return withFixedDecay(quotes, quotes.size(), history, arguments);
  }
}
