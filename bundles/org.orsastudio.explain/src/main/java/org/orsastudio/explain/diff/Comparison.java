package org.orsastudio.explain.diff;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.engine.Explainer;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.results.Json;
import org.orsastudio.engine.results.OutputFolder;
import org.orsastudio.explain.Replay;
import org.orsastudio.explain.SavedResults;
import org.orsastudio.explain.StudyCopy;

/**
 * Two saved runs, compared.
 *
 * @param figure the one whose change is attributed, in that scenario
 * @param attribution empty if a note says why there is none
 */
public record Comparison(
    SavedResults first, SavedResults second, List<InputChange> inputs, List<FigureChange> figures,
    FigureDefinition figure, String scenario, Optional<Attribution> attribution, List<String> notes) {

  /** More changes than this are two different studies, for which one change at a time says nothing. */
  private static final int MOST_EDITS = 100;
  /** A smaller relative difference is rounding. */
  private static final double SAME = 1e-12;

  /** A value that differs. It is NaN in a run that lacks it. */
  public record FigureChange(SavedResults.Key key, double before, double after) {
  }

  /**
   * Compares two runs, projecting the first again once for each changed input.
   *
   * @throws InputException if either lacks the figure or the scenario
   */
  public static Comparison of(SavedResults first, SavedResults second, String name, String scenario, Catalog catalog,
      RunOptions.Progress progress) {
    first.requireFigure(name);
    FigureDefinition figure = second.requireFigure(name);
    List.of(first, second).forEach(run -> run.requireScenario(scenario));
    List<String> notes = new ArrayList<>();
    Optional<Edits> edits = edits(first, second, scenario, catalog, notes);
    List<InputChange> inputs = new ArrayList<>(edits.map(found -> Stream.concat(
        found.all().stream().map(Edit::change), found.otherFiles().stream()).toList())
        .orElseGet(() -> SavedChanges.ofInputs(first, second)));
    inputs.addAll(SavedChanges.ofRun(first, second));
    if (first.calendarYear(0) != second.calendarYear(0)) {
      notes.add("The valuation dates differ: years are matched by their number, not by the calendar.");
    }
    Optional<String> obstacle = edits.flatMap(found -> obstacle(first, second, found));
    obstacle.ifPresent(cause -> notes.add("NO ATTRIBUTION: " + cause + "."));
    int lastYear = Math.min(first.horizon(), second.horizon());
    Optional<Attribution> attribution = edits.filter(found -> obstacle.isEmpty()).flatMap(found -> {
      Trials trials = new Trials(found.all(),
          made -> project(Replay.compile(first, found.apply(made), catalog).explainer(), name, scenario, lastYear),
              progress);
      if (!trials.givesFigure()) {
        notes.add("NO ATTRIBUTION: the projection of the first run gives no value for " + name + ".");
        return Optional.empty();
      }
      List<Double> after = byYear(lastYear, year -> second.value(scenario, year, name));
      if (!trials.leadTo(after)) {
        notes.add(
            "The changes listed do not, together, give the second run. The remainder also holds what else differs,"
            + " such as the order of declarations or the seed of a replayed path.");
      }
      return Optional.of(trials.attribute(byYear(lastYear, year -> first.value(scenario, year, name)), after));
    });
    return new Comparison(
        first, second, List.copyOf(inputs), figures(first, second), figure, scenario, attribution, List.copyOf(notes));
  }

  private static Optional<String> obstacle(SavedResults first, SavedResults second, Edits edits) {
    if (!first.currency().equals(second.currency())) {
      return Optional.of("the runs are in different currencies");
    }
    return edits.all().size() > MOST_EDITS
        ? Optional.of(edits.all().size() + " inputs differ, and at most " + MOST_EDITS + " are tried")
            : Optional.empty();
  }

  private static List<Double> project(Explainer trial, String figure, String scenario, int lastYear) {
    if (!trial.scenarios().contains(scenario)) {
      throw new InputException(Location.of(scenario), "this trial has no such scenario");
    }
    ScenarioResult results = trial.project(scenario);
    return byYear(
        lastYear, year -> year > trial.horizon() ? Double.NaN : results.value(figure, year).orElse(Double.NaN));
  }

  private static List<Double> byYear(int lastYear, IntToDoubleFunction value) {
    return IntStream.rangeClosed(0, lastYear).mapToDouble(value).boxed().toList();
  }

  private static Optional<Edits> edits(
      SavedResults first, SavedResults second, String scenario, Catalog catalog, List<String> notes) {
    Replay one = Replay.of(first, scenario, catalog);
    Replay two = Replay.of(second, scenario, catalog);
    Optional<Replay.Study> before = one.study().or(() -> rebuilt(first, second, two, scenario, catalog, notes));
    Optional<Replay.Study> after = two.study().or(() -> rebuilt(second, first, one, scenario, catalog, notes));
    if (before.isPresent() && after.isPresent()) {
      return Optional.of(new Edits(first, before.get().copy(), second, after.get().copy()));
    }
    BiConsumer<SavedResults, Replay> excuse = (run, replay) -> notes.add(
        "NO ATTRIBUTION: " + run.folder() + " cannot be projected again, because " + replay.note() + ".");
    if (before.isEmpty()) {
      excuse.accept(first, one);
    }
    if (after.isEmpty()) {
      excuse.accept(second, two);
    }
    notes.add("The inputs are compared as " + OutputFolder.RESULTS + " records them: of a file, it shows only that it"
        + " changed.");
    return Optional.empty();
  }

  /** A run without its inputs may be the other's study with the assumptions that its results record. */
  private static Optional<Replay.Study> rebuilt(
      SavedResults run, SavedResults other, Replay known, String scenario, Catalog catalog, List<String> notes) {
    return known.study().flatMap(study -> {
      Map<String, String> settings = SavedChanges.settings(run.manifest().settings());
      Set<String> names =
          SavedChanges.union(settings.keySet(), SavedChanges.settings(other.manifest().settings()).keySet());
      SavedChanges.overridable(run, other).forEach(change -> change.before().ifPresent(value -> {
        // A setting may name one of the company's parameters without its prefix.
        String bare = change.name().replaceFirst("^company\\.", "");
        settings.putIfAbsent(names.contains(bare) ? bare : change.name(), value);
      }));
      StudyCopy copy = new StudyCopy(study.copy().entry(), SavedChanges.asWritten(settings), study.copy().files());
      Replay replay = Replay.of(run, scenario, catalog, copy, run.folder() + " has no usable copy of its inputs. They"
          + " were rebuilt from those of " + other.folder()
              + " and the assumptions in its results, and give its figures."
          + " A change that leaves these figures as they are may be missing from the list.");
      replay.study().ifPresent(found -> notes.add(replay.note()));
      return replay.study();
    });
  }

  private static List<FigureChange> figures(SavedResults first, SavedResults second) {
    return SavedChanges.union(first.values().keySet(), second.values().keySet()).stream()
        .map(key -> new FigureChange(
            key, first.values().getOrDefault(key, Double.NaN), second.values().getOrDefault(key, Double.NaN)))
        .filter(change -> Double.compare(change.before(), change.after()) != 0
            && !(Math.abs(change.after() - change.before()) <= SAME * Math.abs(change.before())))
        .toList();
  }

  /** For a program. */
  public JsonObject json() {
    return Json.object("first", first.folder(), "second", second.folder(), "notes", notes,
        "inputs", inputs.stream().map(input -> Json.object("name", input.name(), "sort", input.sort(),
            "before", input.before(), "after", input.after(), "location", input.location())).toList(),
        "attribution", attribution.map(this::json),
        "figures", figures.stream().map(Comparison::json).toList());
  }

  private JsonObject json(Attribution found) {
    return Json.object("figure", figure.name(), "scenario", scenario, "untried", names(found.untried()),
        "years", IntStream.range(0, found.before().size()).mapToObj(year -> Json.object("year", year,
            "before", found.before().get(year), "after", found.after().get(year), "change", found.change(year),
            "effects", found.effects().stream().map(effect -> Json.object("inputs", names(effect.inputs()),
                "given", names(effect.given()), "effect", effect.byYear().get(year))).toList(),
            "remainder", found.remainder(year))).toList());
  }

  private static JsonObject json(FigureChange change) {
    SavedResults.Key key = change.key();
    JsonObject json = Json.object("scenario", key.scenario(), "year", key.year(), "name", key.name(),
        "before", change.before(), "after", change.after(), "change", change.after() - change.before());
    if (!key.statistic().isEmpty()) {
      json.addProperty("statistic", key.statistic());
    }
    return json;
  }

  private static List<String> names(List<InputChange> changes) {
    return changes.stream().map(InputChange::name).toList();
  }
}
