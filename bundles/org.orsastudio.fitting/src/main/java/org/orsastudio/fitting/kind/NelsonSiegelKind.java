package org.orsastudio.fitting.kind;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.fitting.estimate.QuotedCurve;
import org.orsastudio.fitting.model.NelsonSiegel;
import org.orsastudio.fitting.series.Cells;
import org.orsastudio.fitting.series.Columns;
import org.orsastudio.fitting.series.HistoryReader;
import org.orsastudio.fitting.series.RateReader;
import org.orsastudio.fitting.series.SeriesParameters;
import org.orsastudio.fitting.series.Words;
import org.orsastudio.market.CurveQuotes;
import org.orsastudio.market.CurveReader;
import org.orsastudio.market.ZeroCurve;
import org.orsastudio.tables.Column;
import org.osgi.service.component.annotations.Component;

/** {@code fit nelson_siegel}. */
@Component(service = ModelKind.class)
public final class NelsonSiegelKind extends DeclaredKind implements ModelKind {

  private static final Parameter DECAY = Curves.DECAY.optional();

  public NelsonSiegelKind() {
    super("nelson_siegel", "A smooth curve through the zero rates of one date, or of the last date of a history.",
        List.of(DECAY, SeriesParameters.END, SeriesParameters.QUOTED));
  }

  @Override
  public Fit fit(FitContext context) {
    Arguments arguments = context.arguments();
    Location location = context.data().location();
    int fewest = NelsonSiegel.FACTORS + (arguments.has(DECAY) ? 1 : 2);
    boolean isHistory = Columns.values(context.data()).stream().filter(RateReader::isMaturity).count() > 1;
    Map.Entry<String, QuotedCurve> dated = isHistory ? lastOfHistory(context) : single(context);
    QuotedCurve quotes = dated.getValue();
    int count = quotes.maturities().length;
    if (count < fewest) {
      throw new InputException(location, "the curve has " + Words.count(count, "rate") + dated.getKey()
          + ", and this fit needs at least " + fewest);
    }
    NelsonSiegel curve = arguments.has(DECAY) ? quotes.fit(arguments.number(DECAY)) : quotes.fit();
    Fit.Builder fit = Fit.to(count + " zero rates up to " + Words.number(quotes.longestMaturity()) + " years"
        + dated.getKey());
    Curves.addFactors(curve, fit);
    Curves.addError(quotes.errors(curve), location, fit);
    fit.table(Tables.numbered("rates", Unit.RATE, List.of("rate"), (int) Math.max(1, quotes.longestMaturity()),
        maturity -> List.of(curve.rate(maturity)), "The fitted rates by maturity, compounded as the quotes are."));
    if (!arguments.has(DECAY) && quotes.isBound(curve.decay())) {
      fit.warn(location, "the decay is at a bound of its search, so the rates do not determine it: the fitted curve"
          + " holds, but its factors should not be read one by one");
    }
    return fit.build();
  }

  private static Map.Entry<String, QuotedCurve> lastOfHistory(FitContext context) {
    List<Column> columns = RateReader.maturities(context.data());
    Map.Entry<String, double[]> last = HistoryReader.last(context, columns, Cells.rates(context.arguments()));
    return Map.entry(" at " + last.getKey(), new QuotedCurve(
        columns.stream().mapToDouble(RateReader::maturity).toArray(), last.getValue(), context.data().location()));
  }

  private static Map.Entry<String, QuotedCurve> single(FitContext context) {
    for (Parameter unused : List.of(SeriesParameters.END, SeriesParameters.QUOTED)) {
      if (context.arguments().has(unused)) {
        throw new InputException(context.arguments().location(unused), unused.name()
            + " serves only for a history of curves; a single curve marks percentages in its cells or its header");
      }
    }
    CurveQuotes quotes = CurveReader.quotes(context.data());
    ZeroCurve curve = quotes.bootstrap();
    // Par rates give zero rates only up to the last whole year that they reach.
    double[] maturities = quotes.rates().keySet().stream()
        .mapToDouble(maturity -> Math.min(maturity, curve.lastMaturity())).distinct().toArray();
    return Map.entry("", new QuotedCurve(
        maturities, Arrays.stream(maturities).map(curve::zeroRate).toArray(), context.data().location()));
  }
}
