package org.orsastudio.engine.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orsastudio.api.results.ActionTaken;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.Volume;
import org.orsastudio.engine.analysis.InquiryFindings;

/** A scenario's projection, with the figures that analyses add to it. */
record AnalysedScenario(ScenarioResult projected, Map<String, double[]> added) implements ScenarioResult {

  static ScenarioResult of(ScenarioResult projected, List<InquiryFindings> findings) {
    Map<String, double[]> added = new HashMap<>();
    findings.forEach(found -> added.putAll(found.figures(projected.name())));
    return added.isEmpty() ? projected : new AnalysedScenario(projected, added);
  }

  @Override
  public OptionalDouble value(String figure, int year) {
    double[] byYear = added.get(figure);
    if (byYear == null) {
      return projected.value(figure, year);
    }
    return Double.isFinite(byYear[year]) ? OptionalDouble.of(byYear[year]) : OptionalDouble.empty();
  }

  @Override
  public String name() {
    return projected.name();
  }

  @Override
  public Optional<String> title() {
    return projected.title();
  }

  @Override
  public Optional<String> category() {
    return projected.category();
  }

  @Override
  public Optional<String> source() {
    return projected.source();
  }

  @Override
  public OptionalDouble driver(String path, int year) {
    return projected.driver(path, year);
  }

  @Override
  public List<Volume> volumes(int year) {
    return projected.volumes(year);
  }

  @Override
  public Map<String, Double> bonds(int year) {
    return projected.bonds(year);
  }

  @Override
  public List<String> stresses() {
    return projected.stresses();
  }

  @Override
  public List<ActionTaken> actions() {
    return projected.actions();
  }
}
