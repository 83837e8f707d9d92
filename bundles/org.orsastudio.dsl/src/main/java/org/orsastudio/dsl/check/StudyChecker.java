package org.orsastudio.dsl.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FitRecord;
import org.orsastudio.api.results.RiskEntry;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.builtin.CompanyParameters;
import org.orsastudio.dsl.checked.CheckedAction;
import org.orsastudio.dsl.checked.CheckedNeeds;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.CheckedReport;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Explorations;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Declaration;
import org.orsastudio.model.regime.Assignment;
import org.orsastudio.model.regime.Regime;
import org.orsastudio.model.riskmap.RiskMap;
import org.orsastudio.model.scenario.Action;
import org.orsastudio.model.scenario.Analysis;
import org.orsastudio.model.scenario.Appetite;
import org.orsastudio.model.scenario.Scenario;
import org.orsastudio.model.study.Needs;
import org.orsastudio.model.study.OrsaFile;
import org.orsastudio.model.study.Study;
import org.orsastudio.model.study.StudyPackage;

/** Checks a loaded study as a whole. Where it can, it reports all the faults at once. */
public final class StudyChecker {

  private static final int LONGEST_HORIZON = 100;

  private final StudyFiles files;
  private final Diagnostics diagnostics = new Diagnostics();

  private StudyChecker(StudyFiles files) {
    this.files = files;
  }

  /**
   * Checks names, units and ranges, and reads the tables.
   *
   * @throws InputException with the errors and warnings found, if there is any error
   */
  public static CheckedStudy check(StudyFiles files) {
    return new StudyChecker(files).check();
  }

  private CheckedStudy check() {
    Study study = theStudy();
    Header header = header(study);
    files.all(Regime.class).forEach(new UniqueNames(diagnostics)::claim);
    Assumptions assumptions = new Assumptions(header, diagnostics);
    InsurerChecker components = new InsurerChecker(files, assumptions, diagnostics);
    components.declareAll();
    Optional<NeedsChecker> ownView = NeedsChecker.declare(files.all(Needs.class), assumptions, diagnostics);
    Optional<SimulationChecker> random = SimulationChecker.declare(files, assumptions, diagnostics);
    InquiryChecker inquiries = new InquiryChecker(files, assumptions, diagnostics);
    List<Assignment> ofTheRegime = overrideDrivers(assumptions);
    Insurer insurer = components.check();
    CheckedRegime declared = new RegimeChecker(study.getRegime(), files.catalog(), assumptions, diagnostics).check();
    List<FigureDefinition> figures =
        StudyFigures.of(insurer, declared, files, diagnostics);
    Supplier<FigureNames> names = () -> new FigureNames(assumptions, figures, diagnostics);
    OverrideChecker overrides = new OverrideChecker(declared, assumptions, names, diagnostics);
    CheckedRegime regime = declared.with(overrides.check(ofTheRegime));
    Optional<CheckedNeeds> needs = ownView.map(checker -> checker.check(overrides));
    ChangeChecker changes = new ChangeChecker(assumptions, insurer);
    List<CheckedScenario> scenarios = new ScenarioChecker(header, assumptions, changes, diagnostics)
        .check(files.all(Scenario.class), Optional.ofNullable(study.getRulesDate()), random.isPresent());
    List<CheckedAction> actions = new ActionChecker(header, changes, names, diagnostics).check(files.all(Action.class));
    Explorations explorations = new Explorations(
        random.flatMap(checker -> diagnostics.attempt(() -> checker.check(changes))),
        new AppetiteChecker(assumptions, names, random.isPresent(), diagnostics).check(files.all(Appetite.class)),
        new AnalysisChecker(assumptions, changes, names, diagnostics).check(files.all(Analysis.class)),
        inquiries.check(changes, names));
    List<RiskEntry> risks = RiskMapChecker.check(files.all(RiskMap.class), diagnostics);
    List<FitRecord> fits =
        assumptions.models().stream().flatMap(model -> diagnostics.attempt(model::record).stream()).toList();
    fits.forEach(fit -> diagnostics.addAll(fit.fit().warnings()));
    CheckedReport report = ReportChecker.check(files, header, diagnostics);
    diagnostics.throwIfErrors();
    warnOfOmissions(assumptions, insurer);
    return new CheckedStudy(header, insurer, regime, assumptions.quantities(), figures, scenarios, actions, risks,
        fits, needs, explorations, report, diagnostics.all(), files.inputs().hashes());
  }

  private Study theStudy() {
    List<Study> studies = files.all(Study.class);
    if (studies.isEmpty()) {
      throw new InputException(files.location(), "neither this file nor its imports has a 'study' block");
    }
    if (studies.size() > 1) {
      throw new InputException(Nodes.location(studies.get(1)),
          "there can be only one 'study' block; the first is at " + Nodes.location(studies.get(0)));
    }
    return studies.get(0);
  }

  private Header header(Study study) {
    Nodes.checkWrittenOnce(study, diagnostics);
    List.of("valuation 2024-12-31", "horizon 5 years", "currency MAD", "regime sbr").forEach(example -> {
      if (!study.eIsSet(study.eClass().getEStructuralFeature(example.substring(0, example.indexOf(' '))))) {
        diagnostics.error(Nodes.location(study), "the study needs a line such as '" + example + "'");
      }
    });
    if (study.getHorizon() != null && (study.getHorizon() < 1 || study.getHorizon() > LONGEST_HORIZON)) {
      diagnostics.error(Nodes.location(study, StudyPackage.Literals.STUDY__HORIZON),
          "the horizon must be from 1 to " + LONGEST_HORIZON + " years");
    }
    diagnostics.throwIfErrors();
    return new Header(study.getTitle(), study.getValuation(), study.getHorizon(), study.getCurrency(),
        Optional.ofNullable(study.getNote()), Nodes.location(study));
  }

  /**
   * An importing file overrides the files that it imports, and the command line overrides them all.
   *
   * @return the overrides that name no driver
   */
  private List<Assignment> overrideDrivers(Assumptions assumptions) {
    List<Assignment> others = new ArrayList<>();
    for (OrsaFile file : files.files()) {
      UniqueNames overridden = new UniqueNames(diagnostics);
      for (Declaration declaration : file.getDeclarations()) {
        if (declaration instanceof Assignment override
            && overridden.claim(OverrideChecker.target(override), Nodes.location(override))) {
          assumptions.slot(override.getPath()).ifPresentOrElse(
              slot -> diagnostics.check(() -> overrideDriver(slot, override)), () -> others.add(override));
        }
      }
    }
    return others;
  }

  private static void overrideDriver(Slot slot, Assignment override) {
    if (override.getValue() == null || !override.getKeys().isEmpty() || override.getValidFrom() != null) {
      throw new InputException(Nodes.location(override),
          "keys, grids and dates are for a regime's parameters; " + slot.path + " is not one");
    }
    slot.write(override.getValue());
  }

  private void warnOfOmissions(Assumptions assumptions, Insurer insurer) {
    assumptions.slots().stream().filter(slot -> slot.parameter == null && !slot.used).forEach(slot ->
        diagnostics.warning(slot.location, "nothing uses the assumption '" + slot.path + "', so it has no effect"));
    if (!insurer.company().isWritten(CompanyParameters.TAX_RATE)) {
      diagnostics.warning(insurer.company().location(),
          "no tax is projected; give tax_rate in a 'company' block, 0% if the insurer is exempt");
    }
  }
}
