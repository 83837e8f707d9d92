package org.orsastudio.explain;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.engine.CompiledStudy;
import org.orsastudio.engine.Explainer;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.explain.Heading;

/** A saved run compiled again from its own inputs, and found to give its saved figures; or why that cannot be done. */
public final class Replay {

  /** Of the figure, or of the balance sheet where the figure is a small difference of its terms. */
  private static final double TOLERANCE = 1e-9;
  private static final double OF_ASSETS = 1e-12;

  /** The inputs, with the product's own files as they were used, and the plan that they give. */
  public record Study(StudyCopy copy, Explainer explainer) {
  }

  private final @Nullable Study study;
  private final String note;

  private Replay(@Nullable Study study, String note) {
    this.study = study;
    this.note = note;
  }

  /** Checks one scenario of the run. */
  public static Replay of(SavedResults run, String scenario, Catalog catalog) {
    Path archive = run.folder().resolve(KeptInputs.FILE);
    Optional<StudyCopy> kept = KeptInputs.read(run);
    if (kept.isPresent()) {
      return of(run, scenario, catalog, kept.get(), "Files and lines are those of the copy in " + archive + ".");
    }
    String lack = Files.exists(archive) ? archive + " is damaged or belongs to another run"
        : "the run kept no copy of its inputs";
    return KeptInputs.findOnDisk(run).map(copy -> of(run, scenario, catalog, copy, "The study's files in "
        + copy.folder() + " were read, since " + lack + ". They are unchanged, and give the same figures."
        + " The regime is cited as this release ships it."))
        .orElseGet(() -> new Replay(null, lack + ", and the study's files have moved or changed since"));
  }

  /** The same from inputs that may or may not be those of the run, with what to say if they are. */
  public static Replay of(SavedResults run, String scenario, Catalog catalog, StudyCopy copy, String provenance) {
    String cause = "; the product or its plug-ins are not those that made the run"
        + (run.manifest().product().isEmpty() ? "" : " (" + run.manifest().product() + ")");
    try {
      Study study = compile(run, copy, catalog);
      if (!study.explainer().scenarios().contains(scenario)) {
        return new Replay(null, "its inputs have no scenario " + scenario);
      }
      return difference(run, scenario, study.explainer()).map(found -> new Replay(null, found + cause))
          .orElse(new Replay(study, provenance));
    } catch (InputException refusal) {
      Diagnostic first = refusal.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
      return new Replay(null, "its inputs are now refused (" + Wording.place(copy.relative(first.location())) + ": "
          + first.message() + "); if it used a plug-in, give --plugins");
    }
  }

  /** Compiles inputs with the seed and the paths of a run. */
  public static Study compile(SavedResults run, StudyCopy copy, Catalog catalog) {
    CompiledStudy compiled = CompiledStudy.of(copy.entry(), copy.settings(), copy.files(), catalog);
    RunOptions options = new RunOptions(OptionalInt.of(run.paths().orElse(0)), run.manifest().seed(),
        Runtime.getRuntime().availableProcessors(), RunOptions.Progress.NONE);
    return new Study(
        new StudyCopy(copy.entry(), copy.settings(), compiled.inputs()), new Explainer(compiled.plan(), options));
  }

  /** The first saved figure that the projection does not give again. One that either side lacks is passed over. */
  private static Optional<String> difference(SavedResults run, String scenario, Explainer explainer) {
    ScenarioResult again = explainer.project(scenario);
    for (int year = 0; year <= Math.min(run.horizon(), explainer.horizon()); year++) {
      for (FigureDefinition figure : explainer.figures()) {
        double saved = run.value(scenario, year, figure.name());
        double now = again.value(figure.name(), year).orElse(Double.NaN);
        Unit unit = Heading.unit(figure.measure());
        if (run.definitions().containsKey(figure.name()) && !agrees(run, figure, saved, now)) {
          return Optional.of("its inputs now give " + shown(now, unit) + " for " + figure.name() + " in "
              + run.calendarYear(year) + ", where it saved " + shown(saved, unit));
        }
      }
    }
    return run.horizon() == explainer.horizon() ? Optional.empty() : Optional.of("its inputs have another horizon");
  }

  static boolean agrees(SavedResults run, FigureDefinition figure, double saved, double now) {
    double assets = Math.abs(run.value(Results.CENTRAL, 0, StandardFigure.ASSETS.definition().name()));
    double size = Heading.unit(figure.measure()) == Unit.MONEY && assets > 1 ? assets : 1;
    return Double.compare(saved, now) == 0 || Math.abs(saved - now) <= TOLERANCE * Math.abs(saved) + OF_ASSETS * size;
  }

  private static String shown(double value, Unit unit) {
    return Double.isNaN(value) ? "no value" : Wording.number(value, unit);
  }

  /** Empty if the run cannot be projected again. */
  public Optional<Study> study() {
    return Optional.ofNullable(study);
  }

  /** A sentence on where the inputs come from; or, without a study, a clause that says why there is none. */
  public String note() {
    return note;
  }
}
