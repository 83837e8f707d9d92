package org.orsastudio.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Figure;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Trace;

/**
 * Explains the figures of a compiled plan, by projecting a scenario again with its formulas. It remembers the last
 * scenario, and serves one thread at a time.
 */
public final class Explainer {

  private record Projected(String scenario, int lastYear, Trace trace) {
  }

  private final Plan plan;
  private final Model model;
  private final RunOptions options;
  private @Nullable Projected last;

  /** The options are those of the run: their seed picks the path that a scenario replays. */
  public Explainer(Plan plan, RunOptions options) {
    this.plan = plan;
    this.model = plan.model();
    this.options = options;
  }

  /** The central plan first. */
  public List<String> scenarios() {
    return model.study().scenarios().stream().map(CheckedScenario::name).toList();
  }

  public List<FigureDefinition> figures() {
    return model.figures().definitions();
  }

  /** A scenario's figures alone, which is much quicker than explaining them. */
  public ScenarioResult project(String scenario) {
    CheckedScenario found = scenario(scenario);
    return Projection.inFull(model, found).run(plan.departures(found, options), model.horizon()).result();
  }

  /**
   * The root of a figure's tree.
   *
   * @param year 0 at the valuation date
   * @throws IllegalArgumentException if the plan has no such figure, scenario or year
   */
  public Explanation explain(String figure, String scenario, int year) {
    Figure handle = model.figures().get(figure);
    if (year < 0 || year > model.horizon()) {
      throw new IllegalArgumentException("the plan has no year " + year);
    }
    if (last == null || !last.scenario().equals(scenario) || last.lastYear() < year) {
      CheckedScenario found = scenario(scenario);
      last = new Projected(scenario, year, Narration.of(model, found, plan.departures(found, options), year));
    }
    return last.trace().figure(handle, year);
  }

  private CheckedScenario scenario(String name) {
    return model.study().scenarios().stream().filter(scenario -> scenario.name().equals(name)).findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the plan has no scenario " + name));
  }
}
