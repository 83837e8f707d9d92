package org.orsastudio.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.analysis.AnalysisWorkings;
import org.orsastudio.api.capital.Position;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.engine.analysis.InquiryFindings;
import org.orsastudio.engine.explain.Derivation;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Heading;
import org.orsastudio.engine.explain.Trace;
import org.orsastudio.engine.explain.YearWorkings;

/** Explains the figures that one {@code analysis} block set in one scenario. */
final class FindingFormulas {

  private final Model model;
  private final CheckedComponent settings;
  private final InquiryFindings findings;
  private final String scenario;
  private final Trace trace;
  private final Map<String, double[]> values;
  private final Map<String, FigureDefinition> definitions = new HashMap<>();
  private final Map<String, Explanation> known = new HashMap<>();

  /** The trace runs to the horizon. */
  FindingFormulas(Model model, CheckedComponent settings, InquiryFindings findings, String scenario, Trace trace) {
    this.model = model;
    this.settings = settings;
    this.findings = findings;
    this.scenario = scenario;
    this.trace = trace;
    values = findings.figures(scenario);
    findings.definitions().forEach(figure -> definitions.put(figure.name(), figure));
  }

  Optional<Explanation> find(String name, int year) {
    return Optional.ofNullable(definitions.get(name)).map(figure -> known.computeIfAbsent(name + " " + year, key -> {
      double value = Optional.ofNullable(values.get(name)).map(byYear -> byYear[year]).filter(Double::isFinite)
          .orElse(Double.NaN);
      return Explanation.of(Heading.of(figure, year), value, () -> Double.isNaN(value)
          ? Derivation.missing("the analysis gives it no value in this year of this scenario") : derive(name, year));
    }));
  }

  private Derivation derive(String name, int year) {
    return findings.formula(name, scenario, year)
        .map(formula -> Derivation.attempt(() -> Derivation.of(formula.apply(new Stated(year))), this::settings))
        .orElseGet(() -> Derivation.unstated("the " + settings.kind() + " analysis projects the study in trials of its"
            + " own, and states no formula for it", settings()));
  }

  private List<Explanation> settings() {
    return settings.arguments().keySet().stream().sorted().map(name -> trace.drivers().argument(settings, name))
        .toList();
  }

  private final class Stated extends YearWorkings implements AnalysisWorkings {

    Stated(int year) {
      super(trace.year(year));
    }

    @Override
    public Formula figure(String name, int year) {
      return find(name, year).orElseGet(() -> trace.figure(model.figures().get(name), year));
    }

    @Override
    public Formula driver(Driver driver, int year) {
      return year > model.horizon()
          ? trace.drivers().expectedNext(driver, model.horizon()) : trace.drivers().actual(driver, year);
    }

    @Override
    public Formula result(int segment, int year) {
      return trace.year(year).result(segment);
    }

    @Override
    public Formula exposure(int segment, String measure) {
      int book = segment - model.study().insurer().holdings().size();
      return sum(model.books().offers().exposures().stream()
          .filter(offer -> offer.line().book() == book && offer.measure().equals(measure))
          .map(offer -> figure(offer.net())).toList());
    }

    @Override
    public Formula parameter(Parameter parameter, String... keys) {
      return trace.drivers().argument(settings, parameter.name());
    }

    @Override
    public Position year() {
      throw new UnsupportedOperationException("an analysis reads its numbers from its trials");
    }
  }
}
