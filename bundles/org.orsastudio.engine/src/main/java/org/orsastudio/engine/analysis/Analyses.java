package org.orsastudio.engine.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.checked.CheckedAnalysis;
import org.orsastudio.engine.Model;

/** Runs a study's analyses. Each is the central plan's projection, called with other values of a few drivers. */
public final class Analyses {

  static final double MARGIN = 1e-9;

  private static final double LANDED = 1e-6;

  private Analyses() {
  }

  public static AnalysisResult run(Model model, CheckedAnalysis analysis, Diagnostics diagnostics) {
    Response response = new Response(model, analysis);
    List<Integer> levers = IntStream.range(0, analysis.levers().size()).boxed().toList();
    return switch (analysis.sort()) {
      case SENSITIVITY -> new AnalysisResult.Sensitivity(response.subject(), levers.stream()
          .map(lever -> swing(response, analysis, lever))
          .sorted(Comparator.comparingDouble(swing -> -Math.abs(swing.up() - swing.down()))).toList());
      case LIMIT -> new AnalysisResult.Limits(response.subject(), analysis.target().orElseThrow(),
          levers.stream().map(lever -> limit(response, analysis, lever)).toList());
      case REVERSE -> reverse(response, analysis, diagnostics);
    };
  }

  private static AnalysisResult.Swing swing(Response response, CheckedAnalysis analysis, int lever) {
    double size = response.size(lever);
    double down = response.at(response.only(lever, -size));
    double up = response.at(response.only(lever, size));
    if (!Double.isFinite(down + up)) {
      throw new InputException(
          analysis.levers().get(lever).location(), analysis.figure() + " has no value after this move");
    }
    double step = analysis.levers().get(lever).relative() ? 1 : response.planned(lever);
    double elasticity = step == 0 ? Double.NaN
        : MovedFigure.slope(change -> response.inRange(response.only(lever, change * step))) / response.central();
    return new AnalysisResult.Swing(response.move(lever, size), down, up,
        Double.isFinite(elasticity) ? OptionalDouble.of(elasticity) : OptionalDouble.empty());
  }

  /** The nearer of the two directions. */
  private static AnalysisResult.Limit limit(Response response, CheckedAnalysis analysis, int index) {
    double target = analysis.target().orElseThrow();
    CheckedAnalysis.Lever lever = analysis.levers().get(index);
    double size = response.size(index);
    Ray up = Ray.search(response, target, response.only(index, size));
    Ray down = Ray.search(response, target, response.only(index, -size));
    boolean rises = up.isBetterThan(down, target);
    Ray ray = rises ? up : down;
    double planned = response.planned(index);
    Unit unit = response.quantity(index).unit();
    String path = response.quantity(index).path();
    if (!ray.reaches()) {
      return new AnalysisResult.Limit(
          path, planned, unit, Optional.empty(), OptionalDouble.empty(), ray.reached());
    }
    double amount = Response.printed((rises ? size : -size) * ray.distance() * (1 + MARGIN));
    return new AnalysisResult.Limit(path, planned, unit, Optional.of(response.move(index, amount)),
        OptionalDouble.of(lever.relative() ? planned * (1 + amount) : planned + amount), ray.reached());
  }

  private static AnalysisResult reverse(Response response, CheckedAnalysis analysis, Diagnostics diagnostics) {
    AnalysisResult.ReverseStress result = new ReverseStress(response, analysis).solve();
    double gap = Math.abs(result.reached() - result.target());
    if (!result.moves().isEmpty() && gap > LANDED * Math.abs(response.central() - result.target())) {
      diagnostics.warning(analysis.location(), "in '" + analysis.name() + "', " + analysis.figure()
          + " jumps past its target instead of landing on it, as when an action fires or stops");
    }
    return result;
  }
}
