package org.orsastudio.engine.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.orsastudio.api.Formula;
import org.orsastudio.api.analysis.AnalysisWorkings;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.Findings;
import org.orsastudio.dsl.checked.CheckedComponent;

/** Gathers what one {@code analysis} block finds. It does not change once its run has ended. */
public final class InquiryFindings implements Findings {

  private record Place(String figure, String scenario, int year) {
  }

  private final CheckedComponent settings;
  private final int horizon;
  private final List<String> notes = new ArrayList<>();
  private final List<FindingTable> tables = new ArrayList<>();
  private final Map<String, FigureDefinition> definitions = new LinkedHashMap<>();
  /** By scenario, then figure, then year. */
  private final Map<String, Map<String, double[]>> values = new HashMap<>();
  private final Map<Place, Function<AnalysisWorkings, Formula>> formulas = new HashMap<>();
  private Optional<String> proposal = Optional.empty();

  InquiryFindings(CheckedComponent settings, int horizon) {
    this.settings = settings;
    this.horizon = horizon;
  }

  void set(FigureDefinition figure, String scenario, int year, double value) {
    if (!figure.name().startsWith(name() + ".")) {
      throw new IllegalArgumentException("the figure " + figure.name() + " must start with '" + name() + ".'");
    }
    definitions.putIfAbsent(figure.name(), figure);
    // Adding 0 turns -0.0 into 0.0.
    values.computeIfAbsent(scenario, unused -> new HashMap<>()).computeIfAbsent(figure.name(),
        unused -> DoubleStream.generate(() -> Double.NaN).limit(horizon + 1).toArray())[year] = value + 0.0;
  }

  void state(String figure, String scenario, int year, Function<AnalysisWorkings, Formula> formula) {
    formulas.put(new Place(figure, scenario, year), formula);
  }

  /** Empty if the analysis stated none. */
  public Optional<Function<AnalysisWorkings, Formula>> formula(String figure, String scenario, int year) {
    return Optional.ofNullable(formulas.get(new Place(figure, scenario, year)));
  }

  void add(FindingTable table) {
    tables.add(table);
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  void propose(String declaration) {
    proposal = Optional.of(proposal.map(earlier -> earlier.stripTrailing() + "\n\n").orElse("") + declaration);
  }

  public List<FigureDefinition> definitions() {
    return List.copyOf(definitions.values());
  }

  /** Its figures in one scenario, each by year. */
  public Map<String, double[]> figures(String scenario) {
    return Map.copyOf(values.getOrDefault(scenario, Map.of()));
  }

  @Override
  public String kind() {
    return settings.kind();
  }

  @Override
  public String name() {
    return settings.name();
  }

  @Override
  public String title() {
    return settings.title();
  }

  @Override
  public List<String> notes() {
    return List.copyOf(notes);
  }

  @Override
  public List<FindingTable> tables() {
    return List.copyOf(tables);
  }

  @Override
  public Optional<String> proposal() {
    return proposal;
  }
}
