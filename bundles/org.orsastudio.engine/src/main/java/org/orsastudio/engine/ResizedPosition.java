package org.orsastudio.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.orsastudio.api.Assets;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.api.capital.CurveShock;
import org.orsastudio.api.capital.Loss;
import org.orsastudio.api.capital.Position;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.dsl.checked.Term;

/** A year end as risk modules would see it if each holding and book were a multiple of itself. */
final class ResizedPosition implements Position, Term.Frame {

  private final YearEnd year;
  private final SegmentMap segments;
  private final SegmentLosses losses;
  private final double[] factors;
  private final double[] figures;

  ResizedPosition(YearEnd year, SegmentMap segments, SegmentLosses losses, double[] factors) {
    this.year = year;
    this.segments = segments;
    this.losses = losses;
    this.factors = factors;
    figures = new double[segments.figureCount()];
    Arrays.setAll(figures, index -> factor(segments.ofFigure(index)) * year.figure(index, year.index()));
    resizeTotals();
  }

  private double factor(int segment) {
    return segment == SegmentMap.NONE ? 1 : factors[segment];
  }

  private void resizeTotals() {
    for (int segment = 0; segment < factors.length; segment++) {
      double growth = factors[segment] - 1;
      if (segment < segments.holdings()) {
        double added = growth * year.get(segments.investments().value(segment));
        add(segments.investments().total(segment), added);
        add(StandardFigure.ASSETS, added);
      } else {
        year.books().valuation(segment - segments.holdings())
            .forEachTotal((total, amount) -> add(total, growth * amount));
      }
    }
  }

  private void add(StandardFigure total, double amount) {
    figures[total.figure().index()] += amount;
  }

  private static Loss times(double factor, Loss loss) {
    return new Loss(factor * loss.standard(), factor * loss.netOfProfitSharing(), factor * loss.beforeReinsurance());
  }

  @Override
  public Loss lossUnder(CurveShock shock) {
    Loss[] bySegment = losses.under(shock);
    return IntStream.range(0, factors.length).mapToObj(segment -> times(factors[segment], bySegment[segment]))
        .reduce(Loss.NONE, Loss::plus);
  }

  @Override
  public Loss lossUnder(AssumptionShock shock, LineOfBusiness line) {
    return times(factors[segments.ofBook(line.book())], losses.under(shock, line));
  }

  /** Profit sharing is that of the books as they are. */
  @Override
  public Loss lossOnInvestments(double amount) {
    return year.lossOnInvestments(amount);
  }

  @Override
  public double retained(LineOfBusiness line, double firstEvent, double secondEvent) {
    double factor = factors[segments.ofBook(line.book())];
    return factor * year.retained(line, firstEvent / factor, secondEvent / factor);
  }

  @Override
  public double[] outflows(boolean life) {
    return losses.outflows(life);
  }

  @Override
  public double get(Driver driver) {
    return quantity(driver.index(), index());
  }

  @Override
  public double expectedNext(Driver driver) {
    return factor(segments.ofDriver(driver.index())) * year.expectedNext(driver);
  }

  @Override
  public double quantity(int index, int inYear) {
    return factor(segments.ofDriver(index)) * year.quantity(index, inYear);
  }

  @Override
  public double get(Figure figure) {
    return figures[figure.index()];
  }

  @Override
  public double previous(Figure figure) {
    return factor(segments.ofFigure(figure.index())) * year.previous(figure);
  }

  @Override
  public double figure(int index, int inYear) {
    return inYear == index() ? figures[index] : factor(segments.ofFigure(index)) * year.figure(index, inYear);
  }

  @Override
  public void set(Figure figure, double value) {
    figures[figure.index()] = value;
  }

  @Override
  public Term.Frame asProjected() {
    return year;
  }

  @Override
  public int index() {
    return year.index();
  }

  @Override
  public Optional<RandomGenerator> random() {
    return Optional.empty();
  }

  @Override
  public Assets assets() {
    return year.assets();
  }

  @Override
  public YieldCurve curve() {
    return year.curve();
  }

  @Override
  public YieldCurve unstressedCurve() {
    return year.unstressedCurve();
  }

  @Override
  public YieldCurve basicCurve() {
    return year.basicCurve();
  }

  @Override
  public double shocked(Sensitivity sensitivity, double value, int yearsAhead) {
    return value;
  }
}
