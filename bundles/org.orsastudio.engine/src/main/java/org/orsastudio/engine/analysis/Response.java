package org.orsastudio.engine.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.checked.CheckedAnalysis;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.Effect;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.Projection;
import org.orsastudio.engine.state.Departures;

/** An analysis's figure as a function of the amounts by which its levers are moved. */
final class Response {

  /** Printed amounts keep this many digits, and are what the reported figure is projected from. */
  private static final MathContext PRINTED = new MathContext(10);

  private final Model model;
  private final CheckedAnalysis analysis;
  private final Figure figure;
  private final double central;
  private boolean highest;

  Response(Model model, CheckedAnalysis analysis) {
    this.model = model;
    this.analysis = analysis;
    figure = model.figures().get(analysis.figure());
    double[] none = new double[analysis.levers().size()];
    highest = true;
    double top = at(none);
    highest = analysis.target().isPresent() && analysis.target().getAsDouble() > top;
    central = at(none);
    if (!Double.isFinite(central)) {
      throw new InputException(analysis.location(), analysis.figure() + " has no value there in the central plan");
    }
  }

  AnalysisResult.Subject subject() {
    return new AnalysisResult.Subject(analysis.name(), analysis.title(), analysis.figure(), analysis.year(), central);
  }

  double central() {
    return central;
  }

  /**
   * The figure, in the analysis's year or at its worst over the plan years.
   *
   * @throws InputException if a driver leaves its range
   */
  double at(double[] amounts) {
    List<CheckedScenario.Shock> shocks = IntStream.range(0, amounts.length).filter(index -> amounts[index] != 0)
        .mapToObj(index -> {
      CheckedAnalysis.Lever lever = analysis.levers().get(index);
      Effect effect = new Effect(lever.driver(),
          lever.relative() ? Effect.Operation.INCREASE_BY_SHARE : Effect.Operation.ADD, "", lever.location());
      return new CheckedScenario.Shock(
          effect, lever.firstYear(), lever.lastYear(), new Yearly(model.horizon(), year -> amounts[index]));
    }).toList();
    int last = analysis.year().orElse(model.horizon());
    CheckedScenario scenario = model.central().plus(shocks);
    Projection projection = Projection.reading(model, scenario, Stream.of(analysis.figure()))
        .run(Departures.NONE, last);
    return IntStream.rangeClosed(analysis.year().orElse(1), last).mapToDouble(year -> projection.value(figure, year))
        .reduce(highest ? Math::max : Math::min).orElseThrow();
  }

  /** As {@link #at}, but NaN beyond a driver's range, which is where a search must turn back. */
  double inRange(double[] amounts) {
    try {
      return at(amounts);
    } catch (InputException outOfRange) {
      return Double.NaN;
    }
  }

  /** The amounts with one lever moved alone. */
  double[] only(int lever, double amount) {
    double[] amounts = new double[analysis.levers().size()];
    amounts[lever] = amount;
    return amounts;
  }

  Quantity quantity(int lever) {
    return model.study().quantities().get(analysis.levers().get(lever).driver());
  }

  /** A lever's value in the central plan, in the first year of its move. */
  double planned(int lever) {
    return quantity(lever).central().in(analysis.levers().get(lever).firstYear());
  }

  /** The size that the study gives a lever, or else one from which a search can start. */
  double size(int index) {
    CheckedAnalysis.Lever lever = analysis.levers().get(index);
    return lever.size().orElseGet(() -> lever.relative() ? 0.1 : lever.unit() == Unit.SHARE ? 0.01
        : Math.max(1, Projection.forPaths(model, model.central()).run(Departures.NONE, 0)
            .value(StandardFigure.ASSETS.figure(), 0) / 100));
  }

  static double printed(double amount) {
    return BigDecimal.valueOf(amount).round(PRINTED).doubleValue();
  }

  AnalysisResult.Move move(int index, double amount) {
    CheckedAnalysis.Lever lever = analysis.levers().get(index);
    String size = BigDecimal.valueOf(Math.abs(amount)).movePointRight(lever.unit() == Unit.SHARE ? 2 : 0)
        .stripTrailingZeros().toPlainString();
    String suffix = switch (lever.unit()) {
      case SHARE -> "%";
      case MONEY_PER_YEAR -> " per year";
      case YEARS -> " years";
      default -> "";
    };
    String verb = lever.relative() ? (amount < 0 ? "falls " : "rises ") : (amount < 0 ? "shifts -" : "shifts +");
    return new AnalysisResult.Move(
        lever.name(), lever.relative(), amount, lever.unit(),
            lever.span() + ": " + lever.name() + " " + verb + size + suffix);
  }
}
