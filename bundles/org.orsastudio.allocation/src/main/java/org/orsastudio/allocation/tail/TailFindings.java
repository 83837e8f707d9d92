package org.orsastudio.allocation.tail;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.allocation.Cells;
import org.orsastudio.allocation.Figures;
import org.orsastudio.allocation.Settings;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.AnalysisWorkings;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FigureDefinition.Measure;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Cell;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.api.results.Results;

/** Publishes the allocation of a tail. */
final class TailFindings {

  /** Where the losses come from. */
  enum Source { PATHS, CHARGES, TABLE }

  private static final Word TOTAL = new Word("total", "Total");

  private final AnalysisContext context;
  private final AnalysisRun run;
  private final Figures figures;
  private final double level;
  private final List<String> read;

  /** The figures are those of the projection that the losses rest on. */
  TailFindings(AnalysisContext context, AnalysisRun run, int year, List<String> read) {
    this.context = context;
    this.run = run;
    this.read = read;
    figures = new Figures(context, run, Results.CENTRAL, year);
    level = context.arguments().number(TailAllocationKind.LEVEL);
  }

  void record(Losses losses, Source source) {
    TailEstimator estimator = new TailEstimator(losses, level);
    if (estimator.valueAtRisk() <= 0) {
      run.note("Not assessed: the value at risk is not a loss.");
      run.warn(context.location(), "the value at risk of '" + context.name() + "' is not a loss, so there is nothing"
          + " to allocate; in a table, losses are positive");
      return;
    }
    if (losses.probabilities().isEmpty() && losses.size() * (1 - level) < Losses.THIN_TAIL) {
      run.warn(context.location(), "fewer than " + Losses.THIN_TAIL + " outcomes of '" + context.name()
          + "' lie beyond the value at risk, which is too few for its shares or their errors");
    }
    int calendarYear = Settings.calendarYear(context, figures.year());
    run.note("Value at risk at " + Unit.SHARE.format(level) + ", from " + losses.size() + switch (source) {
      case PATHS -> " paths of the shortfall from the planned result before tax in " + calendarYear + ".";
      case CHARGES -> " normal draws of the charges at the end of " + calendarYear + ".";
      case TABLE -> " outcomes of a table.";
    });
    run.add(Cells.subject(Map.of("year", Cells.number(figures.year()), "level", Cells.share(level),
        "source", Cells.word(source), "outcomes", Amount.of(losses.size(), Unit.COUNT))));
    Map<TailMethod, double[]> estimates = estimator.estimate();
    Optional<Map<TailMethod, double[]>> errors =
        estimator.errors((long) context.arguments().number(TailAllocationKind.SEED));
    List<Word> risks = Stream.concat(losses.risks().stream(), Stream.of(TOTAL)).toList();
    List<List<Cell>> rows = IntStream.range(0, risks.size()).mapToObj(risk -> Stream.<Cell>concat(
        Stream.of(risks.get(risk)), Arrays.stream(TailMethod.values()).map(method -> set(method, risks.get(risk),
            new Amount(requireNonNull(estimates.get(method))[risk], Unit.MONEY, errors.stream()
                .mapToDouble(all -> requireNonNull(all.get(method))[risk]).findFirst())))).toList()).toList();
    run.add(new FindingTable("risks", "By risk", false, Stream.concat(Stream.of(new Word("risk", "Risk")),
        Arrays.stream(TailMethod.values()).map(TailMethod::word)).toList(), rows));
  }

  private Amount set(TailMethod method, Word risk, Amount amount) {
    String name = method.word().name() + "." + risk.name();
    String label = method.word().label() + ": " + risk.label();
    figures.setComputed(new FigureDefinition(name, label, Measure.BALANCE,
        method.formula() + ", X being its loss and L the total"), amount.value(), this::inputs);
    amount.error().ifPresent(error -> figures.setComputed(new FigureDefinition(name + ".error",
        label + ", Monte Carlo error", Measure.BALANCE, "the standard deviation over bootstrap resamples"), error,
        workings -> List.of(figures.formula(workings, name), workings.parameter(TailAllocationKind.SEED))));
    return amount;
  }

  private List<Formula> inputs(AnalysisWorkings workings) {
    return Stream.concat(
        Stream.of(TailAllocationKind.LEVEL, TailAllocationKind.CORRELATION, TailAllocationKind.LOSSES)
            .filter(context.arguments()::has).map(setting -> workings.parameter(setting)),
        read.stream().map(figure -> workings.figure(figure, figures.year()))).toList();
  }

  /** One flat matrix seldom gives what the nested ones do, and the reader must see by how much. */
  void recordExact(double valueAtRisk) {
    figures.setComputed(new FigureDefinition("exact", "Value at risk under the one matrix", Measure.BALANCE,
        "square root of the sum over pairs of risks of correlation × charge × charge"), valueAtRisk, this::inputs);
    run.note("The exact value under this matrix is " + Unit.MONEY.format(valueAtRisk) + ".");
  }
}
