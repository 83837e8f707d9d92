package org.orsastudio.explain;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.engine.results.OutputFolder;
import org.orsastudio.engine.results.ResultsJson;

/** What a run's {@code results.json} says. */
public final class SavedResults {

  /**
   * Names one value.
   *
   * @param statistic empty unless the value summarises simulated paths
   */
  public record Key(String scenario, int year, String name, String statistic) {
  }

  /**
   * An assumption.
   *
   * @param written empty for a default
   * @param planned by year
   */
  public record SavedDriver(Optional<String> written, Location location, List<Double> planned) {
  }

  /**
   * How the run was made.
   *
   * @param study the entry file, as it was named
   * @param hashes the SHA-256 of each input, by its path from the study's folder
   */
  public record Manifest(String product, String study, List<String> settings, OptionalLong seed,
      Map<String, String> hashes) {
  }

  private final Path folder;
  private final JsonObject study;
  private final int firstYear;
  private final int horizon;
  private final String currency;
  private final Manifest manifest;
  private final OptionalInt paths;
  private final Map<Key, Double> values = new LinkedHashMap<>();
  private final Map<String, FigureDefinition> definitions = new LinkedHashMap<>();
  private final Map<String, List<String>> scenarios = new LinkedHashMap<>();
  private final Map<String, SavedDriver> drivers = new LinkedHashMap<>();
  private final List<ParameterRecord> parameters = new ArrayList<>();
  private final Map<String, String> notAssessed = new HashMap<>();

  private SavedResults(Path folder, JsonObject json) {
    this.folder = folder;
    study = member(json, "study").getAsJsonObject();
    firstYear = LocalDate.parse(text(study, "valuation")).getYear();
    horizon = member(study, "horizon").getAsInt();
    currency = text(study, "currency");
    manifest = manifest(member(json, "manifest").getAsJsonObject());
    paths = optional(json, "simulation").flatMap(simulation -> optional(simulation.getAsJsonObject(), "paths")).stream()
        .mapToInt(JsonElement::getAsInt).findFirst();
    objects(member(json, "figures")).forEach(figure -> values.put(
        new Key(text(figure, "scenario"), member(figure, "year").getAsInt(), text(figure, "name"),
            optional(figure, "statistic").map(JsonElement::getAsString).orElse("")), number(figure.get("value"))));
    objects(member(json, "definitions")).forEach(figure -> definitions.put(text(figure, "name"), new FigureDefinition(
        text(figure, "name"), text(figure, "label"), constant(FigureDefinition.Measure.class, text(figure, "measure")),
        text(figure, "formula"))));
    objects(member(json, "scenarios"))
        .forEach(scenario -> scenarios.put(text(scenario, "name"), texts(member(scenario, "stresses"))));
    objects(member(json, "drivers")).forEach(driver -> drivers.put(text(driver, "name"), new SavedDriver(
        optional(driver, "written").map(JsonElement::getAsString), location(driver),
        member(driver, "central").getAsJsonArray().asList().stream().map(SavedResults::number).toList())));
    objects(member(json, "parameters")).forEach(entry -> parameters.add(new ParameterRecord(
        text(entry, "name"), text(entry, "value"), constant(ParameterRecord.Status.class, text(entry, "status")),
        text(entry, "source"), member(entry, "overridden").getAsBoolean(),
        optional(entry, "from").map(date -> LocalDate.parse(date.getAsString())), location(entry))));
    objects(member(json, "not_assessed"))
        .forEach(module -> notAssessed.put(text(module, "name"), text(module, "reason")));
  }

  /**
   * Reads the results in a folder.
   *
   * @param given the folder, or its {@code results.json}
   * @throws InputException if there are none, or they are damaged or of a later format
   */
  public static SavedResults read(Path given) {
    Path file = Files.isRegularFile(given) ? given : given.resolve(OutputFolder.RESULTS);
    Location place = Location.of(file.toString());
    if (!Files.isRegularFile(file)) {
      Path usual = given.resolve("out");
      throw new InputException(Location.of(given.toString()), (Files.exists(given)
          ? "there is no " + OutputFolder.RESULTS + " in this folder" : "there is no such folder")
          + (Files.isRegularFile(usual.resolve(OutputFolder.RESULTS))
              ? "; did you mean '" + usual + "'?" : "; give the folder that 'orsa run' wrote"));
    }
    try (Reader reader = Files.newBufferedReader(file)) {
      JsonObject json = JsonParser.parseReader(reader).getAsJsonObject();
      int format = member(json, "format").getAsInt();
      if (format != ResultsJson.FORMAT) {
        throw new InputException(place, "these results are in format " + format
            + ", but this release of ORSA Studio reads format " + ResultsJson.FORMAT);
      }
      return new SavedResults(file.resolveSibling(""), json);
    } catch (IOException failure) {
      throw new InputException(place,
          "cannot read the file: "
              + (failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage()));
    } catch (NoSuchElementException lacking) {
      throw new InputException(place, "these are not the results of a run: " + lacking.getMessage());
    } catch (JsonParseException | IllegalStateException | IllegalArgumentException | UnsupportedOperationException
        | DateTimeException malformed) {
      throw new InputException(place, "these are not the results of a run, or the file is damaged");
    }
  }

  private static Manifest manifest(JsonObject json) {
    Map<String, String> hashes = new TreeMap<>();
    optional(json, "inputs").ifPresent(inputs ->
        inputs.getAsJsonObject().asMap().forEach((name, hash) -> hashes.put(name, hash.getAsString())));
    Function<String, String> text = name -> optional(json, name).map(JsonElement::getAsString).orElse("");
    return new Manifest(text.apply("product"), text.apply("study"),
        optional(json, "settings").map(SavedResults::texts).orElse(List.of()),
        optional(json, "seed").stream().mapToLong(JsonElement::getAsLong).findFirst(), hashes);
  }

  private static Optional<JsonElement> optional(JsonObject object, String name) {
    return Optional.ofNullable(object.get(name)).filter(found -> !found.isJsonNull());
  }

  private static JsonElement member(JsonObject object, String name) {
    return optional(object, name).orElseThrow(() -> new NoSuchElementException("'" + name + "' is missing"));
  }

  private static String text(JsonObject object, String name) {
    return member(object, name).getAsString();
  }

  private static List<String> texts(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  private static Stream<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static double number(@Nullable JsonElement value) {
    return value == null || value.isJsonNull() ? Double.NaN : value.getAsDouble();
  }

  private static <E extends Enum<E>> E constant(Class<E> type, String words) {
    return Enum.valueOf(type, words.toUpperCase(Locale.ROOT).replace(' ', '_'));
  }

  private static Location location(JsonObject owner) {
    JsonObject place = member(owner, "location").getAsJsonObject();
    return new Location(text(place, "file"), member(place, "line").getAsInt(), member(place, "column").getAsInt());
  }

  public Path folder() {
    return folder;
  }

  /** The title, valuation date, horizon, currency and regime, by those names. */
  public Map<String, String> frame() {
    Map<String, String> frame = new LinkedHashMap<>();
    study.asMap().forEach((name, value) -> frame.put(name, value.isJsonPrimitive() ? value.getAsString() : ""));
    return frame;
  }

  public int calendarYear(int year) {
    return firstYear + year;
  }

  public int horizon() {
    return horizon;
  }

  public String currency() {
    return currency;
  }

  public Manifest manifest() {
    return manifest;
  }

  /** Empty if none were simulated. */
  public OptionalInt paths() {
    return paths;
  }

  /** NaN where a value does not exist. */
  public Map<Key, Double> values() {
    return Collections.unmodifiableMap(values);
  }

  public double value(String scenario, int year, String figure) {
    return values.getOrDefault(new Key(scenario, year, figure, ""), Double.NaN);
  }

  public Map<String, FigureDefinition> definitions() {
    return Collections.unmodifiableMap(definitions);
  }

  /** Each one's stresses, as written. */
  public Map<String, List<String>> scenarios() {
    return Collections.unmodifiableMap(scenarios);
  }

  public Map<String, SavedDriver> drivers() {
    return Collections.unmodifiableMap(drivers);
  }

  public List<ParameterRecord> parameters() {
    return Collections.unmodifiableList(parameters);
  }

  /** Why a module has no value, if it or one above it is not assessed. */
  Optional<String> notAssessedBecause(String figure) {
    return notAssessed.keySet().stream().filter(module -> (figure + ".").startsWith(module + ".")).findFirst()
        .map(notAssessed::get);
  }

  /** Refuses a name that is no figure of the run. */
  public FigureDefinition requireFigure(String name) {
    FigureDefinition figure = definitions.get(name);
    if (figure == null) {
      List<String> near = definitions.keySet().stream()
          .filter(known -> known.endsWith("." + name) || known.startsWith(name + ".")).toList();
      throw refusal("the run has no figure '" + name + "'"
          + Spelling.hint(
              name, Spelling.nearest(name, definitions.keySet()).isPresent() ? definitions.keySet() : near));
    }
    return figure;
  }

  /** Refuses a name that is no projected scenario of the run. */
  public void requireScenario(String name) {
    if (!scenarios.containsKey(name)) {
      throw refusal(name.equals(SimulationResult.SCENARIO)
          ? "a statistic of many paths has no formula of its own; to follow one path, declare it as in:"
              + " scenario worst { path 1234 }"
          : "the run has no scenario '" + name + "'" + Spelling.hint(name, scenarios.keySet()));
    }
  }

  /** A year counted from 0, given either so or by the calendar. */
  public int requireYear(int given) {
    int year = given > horizon ? given - firstYear : given;
    if (year < 0 || year > horizon) {
      throw refusal("the run has no year " + given + "; its years are 0 to " + horizon + ", or " + firstYear + " to "
          + calendarYear(horizon));
    }
    return year;
  }

  private InputException refusal(String message) {
    return new InputException(Location.of(folder.resolve(OutputFolder.RESULTS).toString()), message);
  }
}
