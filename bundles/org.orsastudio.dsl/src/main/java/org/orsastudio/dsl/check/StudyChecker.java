package org.orsastudio.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FitRecord;
import org.orsastudio.api.results.RiskEntry;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.builtin.CompanyParameters;
import org.orsastudio.dsl.checked.CheckedAction;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Declaration;
import org.orsastudio.model.regime.Assignment;
import org.orsastudio.model.regime.Regime;
import org.orsastudio.model.riskmap.RiskMap;
import org.orsastudio.model.scenario.Action;
import org.orsastudio.model.scenario.Scenario;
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
    RegimeChecker regimes = new RegimeChecker(study.getRegime(), files.catalog(), assumptions, diagnostics);
    applyOverrides(assumptions, regimes);
    Insurer insurer = components.check();
    CheckedRegime regime = regimes.check();
    List<FigureDefinition> figures = figures(insurer, regime);
    ChangeChecker changes = new ChangeChecker(assumptions, insurer);
    List<CheckedScenario> scenarios =
        new ScenarioChecker(header, assumptions, changes, diagnostics).check(files.all(Scenario.class));
    List<CheckedAction> actions =
        new ActionChecker(header, assumptions, changes, figures, diagnostics).check(files.all(Action.class));
    List<RiskEntry> risks = RiskMapChecker.check(files.all(RiskMap.class), diagnostics);
    List<FitRecord> fits =
        assumptions.models().stream().flatMap(model -> diagnostics.attempt(model::record).stream()).toList();
    fits.forEach(fit -> diagnostics.addAll(fit.fit().warnings()));
    diagnostics.throwIfErrors();
    warnOfOmissions(assumptions, insurer);
    return new CheckedStudy(header, insurer, regime, assumptions.quantities(), figures, scenarios, actions, risks,
        fits, diagnostics.all(), files.inputs().hashes());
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

  /** An importing file overrides the files that it imports, and the command line overrides them all. */
  private void applyOverrides(Assumptions assumptions, RegimeChecker regime) {
    for (OrsaFile file : files.files()) {
      UniqueNames overridden = new UniqueNames(diagnostics);
      for (Declaration declaration : file.getDeclarations()) {
        if (declaration instanceof Assignment override
            && overridden.claim(target(override), Nodes.location(override))) {
          Optional<Slot> slot = assumptions.slot(override.getPath());
          if (slot.isPresent()) {
            diagnostics.check(() -> overrideDriver(slot.get(), override));
          } else if (!regime.override(override)) {
            diagnostics.error(Nodes.location(override),
                "unknown name '" + override.getPath() + "'" + assumptions.hint(override.getPath()));
          }
        }
      }
    }
  }

  private static String target(Assignment override) {
    return override.getPath() + (override.getKeys().isEmpty() ? "" : override.getKeys().toString())
        + (override.getValidFrom() == null ? "" : " from " + override.getValidFrom());
  }

  private static void overrideDriver(Slot slot, Assignment override) {
    if (override.getValue() == null || !override.getKeys().isEmpty() || override.getValidFrom() != null) {
      throw new InputException(Nodes.location(override),
          "keys, grids and dates are for a regime's parameters; " + slot.path + " is not one");
    }
    slot.write(override.getValue());
  }

  private List<FigureDefinition> figures(Insurer insurer, CheckedRegime regime) {
    Map<String, FigureDefinition> figures = new LinkedHashMap<>();
    Consumer<FigureDefinition> define = figure -> figures.put(figure.name(), figure);
    Arrays.stream(StandardFigure.values()).map(StandardFigure::definition).forEach(define);
    for (CheckedComponent holding : insurer.holdings()) {
      define.accept(new FigureDefinition(Insurer.holdingFigure(holding.name()), holding.title(),
          FigureDefinition.Measure.BALANCE, "market value after the year end's trades"));
    }
    for (CheckedComponent book : insurer.books()) {
      for (FigureDefinition figure : requireNonNull(files.catalog().books().get(book.kind())).figures()) {
        define.accept(new FigureDefinition(Insurer.bookFigure(book.name(), figure),
            book.title() + ": " + figure.label(), figure.measure(), figure.formula()));
      }
    }
    for (CheckedModule module : regime.modules()) {
      if (figures.containsKey(module.figure())) {
        diagnostics.error(module.location(), "the figure " + module.figure() + " already exists");
      }
      define.accept(new FigureDefinition(
          module.figure(), module.title(), FigureDefinition.Measure.BALANCE, module.kind().help()));
    }
    return List.copyOf(figures.values());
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
