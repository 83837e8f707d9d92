package org.orsastudio.allocation.tree;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.orsastudio.allocation.Figures;
import org.orsastudio.allocation.Modules;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.AnalysisWorkings;
import org.orsastudio.api.analysis.Segment;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FigureDefinition.Measure;
import org.orsastudio.api.results.StandardFigure;

/** Publishes expected profit, the return on capital, and capital per unit of exposure. */
final class ReturnFigures {

  static final String PROFIT = "profit";
  static final String RARORAC = "rarorac";
  static final String EXPOSURE = "exposure";
  static final String MEAN = "mean_capital";
  static final String MARGINAL = "marginal_capital";

  private static final String COMPANY = "Company";

  private final Figures figures;
  private final YearView view;
  private final Method method;
  private final CapitalNode root;
  private final List<Group> segments;
  private final double[] gradients;

  ReturnFigures(Figures figures, YearView view, Method method, CapitalNode root, Keys keys, List<Group> segments) {
    this.figures = figures;
    this.view = view;
    this.method = method;
    this.root = root;
    this.segments = segments;
    gradients = IntStream.range(0, segments.size()).mapToDouble(segment -> keys.gradient(root, segment)).toArray();
  }

  private static FigureDefinition profit(String end, String title, String formula) {
    return new FigureDefinition(PROFIT + end, "Expected profit: " + title, Measure.BALANCE, formula);
  }

  private static FigureDefinition exposure(String end, String title, String formula) {
    return new FigureDefinition(EXPOSURE + end, "Exposure: " + title, Measure.BALANCE, formula);
  }

  /** The holdings and books, then what is left, then the company. */
  void setSegments() {
    List<Segment> all = view.context().segments();
    for (int index = 0; index < all.size(); index++) {
      Group group = segments.get(index);
      String end = "." + group.name();
      boolean holding = all.get(index).assetClass().isPresent();
      int segment = index;
      int year = view.year();
      List<String> measures = YearView.measures(all.get(index));
      figures.set(profit(end, group.title(), holding ? "next year's income and gains, less investment expenses"
          : "next year's net cash, less the rise in its net best estimate"), view.profit(index),
          workings -> workings.result(segment, year + 1));
      figures.set(exposure(end, group.title(), holding ? "market value"
          : "the largest of this year's and next year's net earned premium and, for life, the net best estimate"),
          view.exposure(index, all.get(index)), workings -> holding ? workings.figure(group.name() + ".value", year)
              : measures.stream().map(measure -> workings.exposure(segment, measure)).reduce(Formula::max)
                  .orElseThrow());
      setRatios(end, group.title(), method.word() + end, gradients[index]);
    }
    setCompany();
  }

  private void setCompany() {
    String result = StandardFigure.RESULT_BEFORE_TAX.definition().name();
    figures.set(profit("", COMPANY, "next year's " + result), view.profit(),
        workings -> workings.figure(result, view.year() + 1));
    figures.set(profit("." + Modules.UNASSIGNED.name(), Modules.UNASSIGNED.label(),
        "the company's, less that of the holdings and books: overheads, interest paid and the risk margin"),
        view.profit() - total(PROFIT), workings -> figures.formula(workings, PROFIT).minus(total(workings, PROFIT)));
    figures.set(exposure("", COMPANY, "sum of the holdings' and books' exposures"), total(EXPOSURE),
        workings -> total(workings, EXPOSURE));
    setRatios("", COMPANY, method.word() + "." + Modules.shortName(root), Arrays.stream(gradients).sum());
  }

  private double total(String measure) {
    return segments.stream().mapToDouble(segment -> figures.get(measure + "." + segment.name())).sum();
  }

  private Formula total(AnalysisWorkings workings, String measure) {
    return workings.sum(
        segments.stream().map(segment -> figures.formula(workings, measure + "." + segment.name())).toList());
  }

  /** To be called after {@link #setSegments}. */
  void setGroup(Group group) {
    String end = "." + group.name();
    setWeighted(profit(end, group.title(), "sum over holdings and books of its share × their profit"), PROFIT, group);
    if (group.product().isPresent()) {
      figures.set(exposure(end, group.title(), "the larger of this year's and next year's premium"),
          group.product().get().exposure(), group.product().get().exposureFormula());
    } else {
      setWeighted(exposure(end, group.title(), "sum of its holdings' or books' exposures"), EXPOSURE, group);
    }
    setRatios(end, group.title(), method.word() + end, group.sum(segment -> gradients[segment]));
  }

  private void setWeighted(FigureDefinition figure, String measure, Group group) {
    IntFunction<String> part = segment -> measure + "." + segments.get(segment).name();
    figures.set(figure, group.sum(segment -> figures.get(part.apply(segment))),
        workings -> CapitalFigures.weighted(workings, figures, group, part));
  }

  private void setRatios(String end, String title, String capital, double gradient) {
    setRatio(new FigureDefinition(RARORAC + end, "RARORAC: " + title, Measure.RATIO,
        "expected profit / allocated capital, if that is above 0"), PROFIT + end, capital);
    setRatio(new FigureDefinition(MEAN + end, "Mean capital per unit: " + title, Measure.RATIO,
        "allocated capital / exposure"), capital, EXPOSURE + end);
    if (figures.get(EXPOSURE + end) > 0) {
      String how = "its size × the derivative of " + root.figure() + " by that size";
      figures.set(new FigureDefinition(MARGINAL + end, "Marginal capital per unit: " + title, Measure.RATIO,
          how + " / exposure"), gradient / figures.get(EXPOSURE + end),
          workings -> workings.computed("Capital for growth", Unit.MONEY, gradient, how,
              List.of(workings.figure(root.figure(), view.year()))).over(figures.formula(workings, EXPOSURE + end)));
    }
  }

  /** A return on negative capital would rank the best hedges last, so there is none. */
  private void setRatio(FigureDefinition figure, String numerator, String denominator) {
    if (figures.get(denominator) > 0) {
      figures.set(figure, figures.get(numerator) / figures.get(denominator),
          workings -> figures.formula(workings, numerator).over(figures.formula(workings, denominator)));
    }
  }
}
