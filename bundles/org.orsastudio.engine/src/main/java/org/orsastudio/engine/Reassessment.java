package org.orsastudio.engine;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Range;
import org.orsastudio.api.analysis.Capital;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.Position;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.CheckedRegime;

/** Runs the steps of one year end again, on a copy of its figures. */
final class Reassessment implements Capital {

  private final Model model;
  private final YearEnd year;
  /** Up to the SCR, in the order of calculation. */
  private final Map<Figure, Charge> steps = new LinkedHashMap<>();
  private final Map<String, CheckedModule> modules;
  private final SegmentMap segments;
  private final SegmentLosses losses;

  Reassessment(Model model, Map<Figure, Charge> all, YearEnd year) {
    this.model = model;
    this.year = year;
    Figure requirement = model.figures().get(CheckedRegime.SCR);
    all.forEach((figure, charge) -> {
      if (!steps.containsKey(requirement)) {
        steps.put(figure, charge);
      }
    });
    modules = model.study().regime().byPath();
    segments = new SegmentMap(model);
    losses = new SegmentLosses(year, segments);
  }

  @Override
  public double combine(String module, ToDoubleFunction<String> factor) {
    Charge charge = steps.get(model.figures().get(module));
    if (charge == null) {
      return Double.NaN;
    }
    double[] unchanged = new double[segments.size()];
    Arrays.fill(unchanged, 1);
    ResizedPosition position = new ResizedPosition(year, segments, losses, unchanged);
    for (CheckedModule child : requireNonNull(modules.get(module)).children()) {
      double size = factor.applyAsDouble(child.figure());
      // Its details move with it, since a parent may compare them with it, as for the direction of rates.
      if (size != 1) {
        segments.amountsUnder(child.figure()).forEach(figure -> position.set(figure, size * year.get(figure)));
      }
    }
    return assess(charge, position);
  }

  @Override
  public ToDoubleFunction<String> resized(double[] factors) {
    if (factors.length != segments.size() || !Arrays.stream(factors).allMatch(Range.POSITIVE::contains)) {
      throw new IllegalArgumentException("each of the " + segments.size() + " segments needs a factor above 0");
    }
    ResizedPosition position = new ResizedPosition(year, segments, losses, factors.clone());
    steps.forEach((figure, charge) -> position.set(figure, assess(charge, position)));
    return module -> position.get(model.figures().get(module));
  }

  private static double assess(Charge charge, Position position) {
    try {
      return charge.at(position);
    } catch (InputException pastZero) {
      return 0;
    }
  }

  @Override
  public double exposure(int segment, String measure) {
    return model.books().offers().exposures().stream()
        .filter(offer -> offer.measure().equals(measure) && segments.ofBook(offer.line().book()) == segment)
        .mapToDouble(offer -> year.get(offer.net())).sum();
  }
}
