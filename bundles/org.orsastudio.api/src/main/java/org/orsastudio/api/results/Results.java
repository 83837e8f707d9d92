package org.orsastudio.api.results;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.orsastudio.diagnostics.Diagnostic;

/**
 * Everything that one run of a study produced.
 *
 * <p>The types of this package are interfaces that the product implements, so that they can gain methods without
 * breaking their readers.
 */
public interface Results {

  /** The scenario name of the central plan. */
  String CENTRAL = "central";

  /** The user's title for the study. */
  String title();

  /** The date of year 0. */
  LocalDate valuationDate();

  /** The number of plan years; figures run from year 0 to this year. */
  int horizon();

  /** The ISO code of the currency of every amount. */
  String currency();

  /** What the study says of itself, such as that its data is synthetic. */
  Optional<String> note();

  String regimeName();

  String regimeTitle();

  /** The central plan first, then the study's scenarios in the order written. */
  List<ScenarioResult> scenarios();

  /** Every figure that the projection defines, then those that analyses add. */
  List<FigureDefinition> definitions();

  /** The root of the capital tree: the figure {@code scr}. */
  CapitalNode capitalTree();

  /** The risk map in the order written; empty if the study has none. */
  List<RiskEntry> risks();

  /** The regime's parameters, in the order of the capital tree. */
  List<ParameterRecord> parameters();

  /** The models that the study fits, in the order written. */
  default List<FitRecord> fits() {
    return List.of();
  }

  /** Present if the study has a {@code needs} block. */
  default Optional<SolvencyNeeds> needs() {
    return Optional.empty();
  }

  /** Present if paths were simulated. */
  default Optional<SimulationResult> simulation() {
    return Optional.empty();
  }

  /** Present if the study has an {@code appetite} block. */
  default Optional<AppetiteResult> appetite() {
    return Optional.empty();
  }

  /** In the order written. */
  default List<AnalysisResult> analyses() {
    return List.of();
  }

  /** Those of the {@code analysis} blocks, in the order written. */
  default List<Findings> findings() {
    return List.of();
  }

  /** The company, the named assumptions, and the curves, currencies, holdings and books, each in the order written. */
  default List<ComponentRecord> components() {
    return List.of();
  }

  /** In the order written. */
  default List<ActionRecord> actions() {
    return List.of();
  }

  /** The values and sources of the {@code needs} block's own parameters, in the order of {@link SolvencyNeeds}. */
  default List<ParameterRecord> ownParameters() {
    return List.of();
  }

  default ReportSettings report() {
    return ReportSettings.NONE;
  }

  List<Diagnostic> warnings();
}
