package org.orsastudio.allocation.tail;

import java.util.List;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.Analysis;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisKind;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.InputException;
import org.osgi.service.component.annotations.Component;

/** The {@code tail_allocation} kind of analysis. */
@Component(service = AnalysisKind.class)
public final class TailAllocationKind implements AnalysisKind {

  public static final String NAME = "tail_allocation";

  static final Parameter LEVEL = Parameter.constant("level", Unit.SHARE, "That of the value at risk, such as 99.5%.")
      .in(new Range(0.5, true, 0.99999));
  static final Parameter CORRELATION = Parameter.table("correlation",
      "In place of the study's paths: a matrix between modules, holdings or books, whose charges are drawn as normal"
          + " losses.").optional();
  static final Parameter DRAWS = Parameter.constant("draws", Unit.COUNT, "How many of those are drawn.")
      .in(Range.between(1_000, 2_000_000)).with(Parameter.Trait.WHOLE).orElse(100_000);
  static final Parameter LOSSES = Parameter.table("losses",
      "In place of the study's paths: a row for each outcome, a column for each risk, and optionally its probability.")
      .optional();
  static final Parameter SEED = Parameter.constant("seed", Unit.NUMBER, "Of the draws, and of the errors' bootstrap.")
      .in(Range.NOT_NEGATIVE).with(Parameter.Trait.WHOLE).orElse(1);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String help() {
    return "Shares a simulated value at risk by percentile layers, co-VaR and co-TVaR, with Monte Carlo errors.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(LEVEL, CORRELATION, DRAWS, LOSSES, SEED);
  }

  @Override
  public Analysis compile(AnalysisContext context) {
    Arguments given = context.arguments();
    if (given.has(CORRELATION) && given.has(LOSSES)) {
      throw new InputException(given.location(LOSSES), "give either correlation or losses, not both");
    }
    if (given.isWritten(DRAWS) && !given.has(CORRELATION)) {
      throw new InputException(given.location(DRAWS), "draws are for a correlation matrix; the study has its paths");
    }
    if (given.has(LOSSES)) {
      Losses losses = Losses.read(given.table(LOSSES));
      return run -> new TailFindings(context, run, context.year().orElse(0), List.of())
          .record(losses, TailFindings.Source.TABLE);
    }
    return given.has(CORRELATION) ? ofCharges(context) : ofPaths(context);
  }

  private static Analysis ofCharges(AnalysisContext context) {
    Arguments given = context.arguments();
    NormalRisks risks = new NormalRisks(context, given.table(CORRELATION));
    int year = context.year().orElse(0);
    return run -> {
      double[] charges = risks.charges(run.project(Results.CENTRAL, List.of(), year).capital());
      TailFindings findings = new TailFindings(context, run, year, risks.figures());
      findings.record(risks.draw(charges, given.number(LEVEL), (int) given.number(DRAWS), (long) given.number(SEED)),
          TailFindings.Source.CHARGES);
      findings.recordExact(risks.aggregate(charges));
    };
  }

  private static Analysis ofPaths(AnalysisContext context) {
    int year = context.year().orElse(1);
    if (year == 0) {
      throw new InputException(context.location(), "paths share the valuation date; choose a plan year");
    }
    return run -> {
      if (run.paths() == 0) {
        run.note("Not assessed: no path was simulated.");
      } else {
        new TailFindings(context, run, year, List.of(StandardFigure.RESULT_BEFORE_TAX.definition().name()))
            .record(Losses.ofPaths(context, run, year), TailFindings.Source.PATHS);
      }
    };
  }
}
