package org.orsastudio.fitting.kind;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Estimate;
import org.orsastudio.api.fit.EstimateTable;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.fitting.series.History;
import org.orsastudio.fitting.series.SeriesParameters;
import org.orsastudio.fitting.series.Words;

/** A kind that is fitted to the moves of a history and gives one-year shocks. It handles outliers for all of them. */
abstract class HistoryKind extends DeclaredKind implements ModelKind {

  private static final Parameter OUTLIERS = Parameter.constant("outliers_beyond", Unit.NUMBER,
      "Leaves out the moves beyond this many standard deviations. The results with them end in _with_outliers.")
      .in(Range.between(2, 100)).optional();
  private static final String UNTREATED = "_with_outliers";
  /** A shorter history is unlikely to hold a crisis. */
  private static final double YEARS_ADVISED = 5;

  private final String noun;
  private final int fewestMoves;

  /** The noun is what a move is called, such as "return". */
  HistoryKind(String name, String help, String noun, int fewestMoves, List<Parameter> own) {
    super(name, help, Stream.of(own, SeriesParameters.COMMON,
        List.of(OUTLIERS, TailParameters.MEASURE, TailParameters.LEVEL)).flatMap(List::stream).toList());
    this.noun = noun;
    this.fewestMoves = fewestMoves;
  }

  abstract History read(FitContext context);

  /** Adds the estimates, tests and warnings of a history that is long enough. */
  abstract void estimate(History history, Arguments arguments, Fit.Builder fit);

  @Override
  public final Fit fit(FitContext context) {
    Arguments arguments = context.arguments();
    History history = read(context);
    if (!arguments.has(OUTLIERS)) {
      return fitTo(history, arguments).build();
    }
    history.requireMoves(fewestMoves, noun);
    History treated = history.withoutOutliers(arguments.number(OUTLIERS));
    Fit.Builder fit = fitTo(treated, arguments);
    int[] kept = treated.moves();
    List<String> dropped = Arrays.stream(history.moves()).filter(move -> Arrays.binarySearch(kept, move) < 0)
        .mapToObj(history::label).toList();
    if (!dropped.isEmpty()) {
      fit.warn(arguments.location(OUTLIERS), "left out " + Words.count(dropped.size(), "outlying " + noun)
          + ", which hides the very events that a shock is about: " + Words.list(dropped)
          + "; compare with the results whose names end in " + UNTREATED);
    }
    Diagnostics refusal = new Diagnostics();
    refusal.attempt(() -> fitTo(history, arguments).build()).ifPresent(untreated -> addUntreated(untreated, fit));
    refusal.all().forEach(cause -> fit.warn(cause.location(), "with the outliers there is no fit: " + cause.message()));
    return fit.build();
  }

  private Fit.Builder fitTo(History history, Arguments arguments) {
    history.requireMoves(fewestMoves, noun);
    Fit.Builder fit = Fit.to(history.describe(noun));
    history.warnings().forEach(warning -> fit.warn(warning.location(), warning.message()));
    double years = history.moves().length * history.spacing().years();
    if (years < YEARS_ADVISED) {
      fit.warn(history.location(), "the history covers only " + Words.number(years)
          + " years, so it may hold no crisis and understate a rare shock");
    }
    estimate(history, arguments, fit);
    return fit;
  }

  private static void addUntreated(Fit untreated, Fit.Builder fit) {
    for (Estimate estimate : untreated.estimates()) {
      String name = estimate.name() + UNTREATED;
      String help = "As " + estimate.name() + ", with the outliers kept.";
      estimate.per().ifPresentOrElse(step -> fit.estimatePer(step, name, estimate.value(), estimate.unit(), help),
          () -> fit.estimate(name, estimate.value(), estimate.unit(), help));
    }
    untreated.tables().forEach(table -> fit.table(new EstimateTable(table.name() + UNTREATED, table.unit(),
        table.columns(), table.rows(), "As " + table.name() + ", with the outliers kept.")));
  }
}
