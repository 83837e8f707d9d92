package org.orsastudio.tests.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.engine.Explainer;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Origin;

/** Walks every tree of a scenario to its leaves, and works each node out again from the parts that it shows. */
public final class Audit {

  private static final int MOST_FAULTS_SHOWN = 25;

  private final int firstYear;
  private final Set<Explanation> seen = new HashSet<>();
  private final Map<String, String> faults = new LinkedHashMap<>();
  private final Map<Explanation.Kind, Integer> counts = new EnumMap<>(Explanation.Kind.class);

  private Audit(int firstYear) {
    this.firstYear = firstYear;
  }

  /** Every figure of the central plan, in every year. */
  public static Audit ofCentralPlan(Plan plan) {
    return of(plan, List.of(Results.CENTRAL));
  }

  /** The same in every scenario. */
  public static Audit ofAllScenarios(Plan plan) {
    return of(plan, new Explainer(plan, RunOptions.asDeclared()).scenarios());
  }

  public static Audit of(Plan plan, List<String> scenarios) {
    Audit audit = new Audit(plan.study().header().calendarYear(0));
    Explainer explainer = new Explainer(plan, RunOptions.asDeclared().withPaths(0));
    for (String scenario : scenarios) {
      ScenarioResult results = explainer.project(scenario);
      for (int year = plan.study().header().horizon(); year >= 0; year--) {
        for (FigureDefinition figure : explainer.figures()) {
          Explanation root = explainer.explain(figure.name(), scenario, year);
          OptionalDouble value = results.value(figure.name(), year);
          assertThat(Double.valueOf(root.value())).as(figure.name())
              .isEqualTo(Double.valueOf(value.orElse(Double.NaN)));
          if (value.isPresent()) {
            audit.walk(root, scenario + ", year " + year + ": " + figure.name());
          }
        }
      }
      for (FigureDefinition figure : explainer.figuresOfAnalyses()) {
        IntStream.rangeClosed(0, explainer.horizon()).mapToObj(year -> explainer.explain(figure.name(), scenario, year))
            .filter(root -> !Double.isNaN(root.value()))
                .forEach(root -> audit.walk(root, scenario + ": " + figure.name()));
      }
      audit.seen.clear();
    }
    return audit;
  }

  /** Passes if every node recombines and every branch ends in an input. */
  public Audit passes() {
    assertThat(faults.values().stream().limit(MOST_FAULTS_SHOWN).map(fault -> "\n" + fault)).isEmpty();
    assertThat(count(Explanation.Kind.INPUT)).isPositive();
    return this;
  }

  public int count(Explanation.Kind kind) {
    return counts.getOrDefault(kind, 0);
  }

  private void walk(Explanation root, String figure) {
    walk(root, figure, new HashSet<>());
  }

  private void walk(Explanation node, String figure, Set<Explanation> above) {
    if (above.contains(node)) {
      fault(node, figure, "rests on itself");
    }
    if (!seen.add(node)) {
      return;
    }
    counts.merge(node.kind(), 1, Integer::sum);
    faultOf(node).ifPresent(fault -> fault(node, figure, fault));
    above.add(node);
    node.parts().forEach(part -> walk(part.explanation(), figure, above));
    above.remove(node);
  }

  /** One of each sort, since a fault comes again in every year. */
  private void fault(Explanation node, String figure, String fault) {
    faults.putIfAbsent(node.heading().label().replaceAll("\\d+", ""),
        figure + " > " + node.heading().label() + " = " + node.value() + ": " + fault);
  }

  private Optional<String> faultOf(Explanation node) {
    return switch (node.kind()) {
      case FORMULA -> recombine(node);
      case INPUT -> node.origin().filter(origin -> !origin.location().file().isEmpty()).isPresent()
          ? reread(node) : Optional.of("an input without a place");
      case METHOD -> node.parts().isEmpty() || node.note().isEmpty()
          ? Optional.of("a method without a name or without inputs") : Optional.empty();
      case MISMATCH -> Optional.of(node.formula().orElseThrow() + " gives " + node.recombined().orElseThrow());
      case UNSTATED, MISSING -> node.note();
    };
  }

  /** An input that refers to others must follow from its text and their values, unless it is a table's cell. */
  private Optional<String> reread(Explanation input) {
    Optional<String> written = input.origin().flatMap(Origin::written).filter(text -> !text.contains("column "));
    if (written.isEmpty() || input.parts().isEmpty() || input.heading().name().isEmpty() || Double.isNaN(input.value())
        || input.heading().name().get().endsWith(".variation")
        || input.parts().stream().anyMatch(part -> Double.isNaN(part.explanation().value()))) {
      return Optional.empty();
    }
    double value = WrittenValue.of(written.get(), input, firstYear);
    return Math.abs(value - input.value()) <= 1e-12 * Math.abs(value)
        ? Optional.empty() : Optional.of(written.get() + " gives " + value);
  }

  private static Optional<String> recombine(Explanation node) {
    String formula = node.formula().orElseThrow();
    Map<String, Double> values = node.parts().stream().filter(Explanation.Part::inFormula)
        .collect(Collectors.toMap(Explanation.Part::symbol, part -> part.explanation().value()));
    Arithmetic arithmetic = new Arithmetic(formula, values);
    if (!arithmetic.gives(node.value(), node.heading().unit() == Unit.MONEY)
        || !arithmetic.used().equals(values.keySet())) {
      return Optional.of(formula + " with " + values + " gives " + arithmetic.result());
    }
    // Only a sum of nothing may rest on nothing.
    return node.parts().isEmpty() && node.value() != 0 && node.note().isEmpty()
        ? Optional.of("a bare number") : Optional.empty();
  }
}
