package org.orsastudio.tests;

import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.engine.results.StudyResults;

/** The results of a test's study. */
public record Outcome(StudyResults results) {

  /** A figure of the central plan. */
  public double at(String figure, int year) {
    return in(Results.CENTRAL, figure, year);
  }

  public double in(String scenario, String figure, int year) {
    return scenario(scenario).value(figure, year)
        .orElseThrow(() -> new AssertionError(figure + " has no value in year " + year + " of " + scenario));
  }

  public ScenarioResult scenario(String name) {
    return results.scenarios().stream().filter(scenario -> scenario.name().equals(name)).findFirst().orElseThrow();
  }

  /** A driver's values in the central plan, from the valuation date to the horizon. */
  public double[] driver(String path) {
    Quantity driver = results.study().quantities().stream().filter(quantity -> quantity.path().equals(path))
        .findFirst().orElseThrow();
    return IntStream.rangeClosed(0, results.horizon()).mapToDouble(driver.central()::in).toArray();
  }

  public List<String> warnings() {
    return results.warnings().stream().map(Diagnostic::message).toList();
  }
}
