package org.orsastudio.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Figure;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.dsl.checked.CheckedInquiry;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.engine.analysis.InquiryFindings;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Trace;

/**
 * Explains the figures of a compiled plan, by projecting a scenario again with its formulas. It remembers the last
 * scenario, and serves one thread at a time.
 */
public final class Explainer {

  private record Projected(String scenario, int lastYear, Trace trace, Map<Integer, FindingFormulas> analyses) {
  }

  private final Plan plan;
  private final Model model;
  private final RunOptions options;
  private final Map<Integer, InquiryFindings> findings = new HashMap<>();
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

  public int horizon() {
    return model.horizon();
  }

  /** Those of the projection. */
  public List<FigureDefinition> figures() {
    return model.figures().definitions();
  }

  /** A scenario's figures alone, which is much quicker than explaining them. */
  public ScenarioResult project(String scenario) {
    CheckedScenario found = scenario(scenario);
    return Projection.inFull(model, found).run(plan.departures(found, options), model.horizon()).result();
  }

  /**
   * The root of a figure's tree. For a figure that an {@code analysis} block sets, that block is run again.
   *
   * @param year 0 at the valuation date
   * @throws IllegalArgumentException if the plan has no such figure, scenario or year
   */
  public Explanation explain(String figure, String scenario, int year) {
    return find(figure, scenario, year)
        .orElseThrow(() -> new IllegalArgumentException("the plan has no figure " + figure));
  }

  /** The same, or empty if there is no such figure. */
  public Optional<Explanation> find(String figure, String scenario, int year) {
    if (year < 0 || year > horizon()) {
      throw new IllegalArgumentException("the plan has no year " + year);
    }
    Optional<Figure> handle = model.figures().find(figure);
    if (handle.isPresent()) {
      return Optional.of(projected(scenario, year).trace().figure(handle.get(), year));
    }
    return IntStream.range(0, inquiries().size()).boxed()
        .filter(analysis -> figure.startsWith(inquiries().get(analysis).settings().name() + ".")).findFirst()
        .flatMap(analysis -> formulas(analysis, scenario).find(figure, year));
  }

  /** Runs the study's {@code analysis} blocks, and returns the figures that they set. */
  public List<FigureDefinition> figuresOfAnalyses() {
    return IntStream.range(0, inquiries().size()).boxed()
        .flatMap(analysis -> findings(analysis).definitions().stream()).toList();
  }

  private List<CheckedInquiry> inquiries() {
    return model.study().explorations().inquiries();
  }

  private InquiryFindings findings(int analysis) {
    return findings.computeIfAbsent(analysis, unused -> plan.inquire(analysis, options));
  }

  private FindingFormulas formulas(int analysis, String scenario) {
    Projected projected = projected(scenario, horizon());
    return projected.analyses().computeIfAbsent(analysis, unused -> new FindingFormulas(
        model, inquiries().get(analysis).settings(), findings(analysis), scenario, projected.trace()));
  }

  private Projected projected(String scenario, int year) {
    if (last == null || !last.scenario().equals(scenario) || last.lastYear() < year) {
      CheckedScenario found = scenario(scenario);
      last = new Projected(
          scenario, year, Narration.of(model, found, plan.departures(found, options), year), new HashMap<>());
    }
    return last;
  }

  private CheckedScenario scenario(String name) {
    return model.study().scenarios().stream().filter(scenario -> scenario.name().equals(name)).findFirst()
        .orElseThrow(() -> new IllegalArgumentException("the plan has no scenario " + name));
  }
}
