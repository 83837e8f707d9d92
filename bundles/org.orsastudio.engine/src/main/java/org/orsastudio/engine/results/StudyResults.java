package org.orsastudio.engine.results;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.orsastudio.api.results.ActionRecord;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.ComponentRecord;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FitRecord;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.api.results.ReportSettings;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.RiskEntry;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.engine.analysis.InquiryFindings;
import org.orsastudio.engine.capital.CapitalPlan;

/** The results of a run, with the checked study that gave them. */
public final class StudyResults implements Results {

  /** What a run finds beyond its scenarios. */
  public record Findings(
      Optional<SimulationResult> simulation, Optional<AppetiteResult> appetite, List<AnalysisResult> analyses,
      List<InquiryFindings> inquiries) {
  }

  private final CheckedStudy study;
  private final Findings findings;
  private final List<ScenarioResult> scenarios;
  private final List<FigureDefinition> definitions;
  private final Set<FigureDefinition> ofAnalyses;
  private final CapitalPlan capital;
  private final List<ParameterRecord> parameters;
  private final List<ComponentRecord> components;
  private final ReportSettings report;
  private final List<Diagnostic> warnings;

  /** The first of the capital plans is that of the central plan. */
  public StudyResults(CheckedStudy study, List<ScenarioResult> scenarios, List<FigureDefinition> definitions,
      List<CapitalPlan> plans, Findings findings, List<Diagnostic> warnings) {
    this.findings = findings;
    this.study = study;
    this.scenarios = scenarios.stream().map(scenario -> AnalysedScenario.of(scenario, findings.inquiries())).toList();
    List<FigureDefinition> added =
        findings.inquiries().stream().flatMap(found -> found.definitions().stream()).toList();
    this.definitions = Stream.concat(definitions.stream(), added.stream()).toList();
    this.ofAnalyses = Set.copyOf(added);
    this.capital = plans.get(0);
    // Those that some assessed module had in some year, and all that the user set.
    this.parameters = study.regime().byPath().values().stream().flatMap(module -> module.entries().stream())
        .filter(entry -> entry.record().overridden() || plans.stream().anyMatch(plan -> plan.uses(entry)))
        .map(RegimeEntry::record).toList();
    this.components = StudyDescription.components(study);
    this.report = new QuotedFigures(study, this.definitions, this.scenarios).settings(findings.simulation());
    this.warnings = warnings;
  }

  public CheckedStudy study() {
    return study;
  }

  /** Whether an analysis gives a figure, which then exists only in the scenarios and years that it looks at. */
  public boolean isOfAnAnalysis(FigureDefinition figure) {
    return ofAnalyses.contains(figure);
  }

  /** The modules that have no inputs. One whose parent has none either is left to that parent. */
  public List<CapitalNode> notAssessed() {
    return notAssessed(capitalTree()).toList();
  }

  private static Stream<CapitalNode> notAssessed(CapitalNode node) {
    return node.notAssessedBecause().isPresent()
        ? Stream.of(node) : node.children().stream().flatMap(StudyResults::notAssessed);
  }

  @Override
  public String title() {
    return study.header().title();
  }

  @Override
  public LocalDate valuationDate() {
    return study.header().valuationDate();
  }

  @Override
  public int horizon() {
    return study.header().horizon();
  }

  @Override
  public String currency() {
    return study.header().currency();
  }

  @Override
  public Optional<String> note() {
    return study.header().note();
  }

  @Override
  public String regimeName() {
    return study.regime().name();
  }

  @Override
  public String regimeTitle() {
    return study.regime().title();
  }

  @Override
  public List<ScenarioResult> scenarios() {
    return scenarios;
  }

  @Override
  public List<FigureDefinition> definitions() {
    return definitions;
  }

  @Override
  public CapitalNode capitalTree() {
    return capital.trees().stream().filter(tree -> tree.figure().equals(CheckedRegime.SCR)).findFirst().orElseThrow();
  }

  @Override
  public List<RiskEntry> risks() {
    return study.risks();
  }

  @Override
  public List<ParameterRecord> parameters() {
    return parameters;
  }

  @Override
  public List<FitRecord> fits() {
    return study.fits();
  }

  @Override
  public Optional<SolvencyNeeds> needs() {
    return capital.needs();
  }

  @Override
  public Optional<SimulationResult> simulation() {
    return findings.simulation();
  }

  @Override
  public Optional<AppetiteResult> appetite() {
    return findings.appetite();
  }

  @Override
  public List<AnalysisResult> analyses() {
    return findings.analyses();
  }

  @Override
  public List<org.orsastudio.api.results.Findings> findings() {
    return List.copyOf(findings.inquiries());
  }

  @Override
  public List<ComponentRecord> components() {
    return components;
  }

  @Override
  public List<ActionRecord> actions() {
    return StudyDescription.actions(study);
  }

  @Override
  public List<ParameterRecord> ownParameters() {
    return study.needs().stream().flatMap(needs -> needs.parameters().stream()).map(RegimeEntry::record).toList();
  }

  @Override
  public ReportSettings report() {
    return report;
  }

  @Override
  public List<Diagnostic> warnings() {
    return warnings;
  }
}
