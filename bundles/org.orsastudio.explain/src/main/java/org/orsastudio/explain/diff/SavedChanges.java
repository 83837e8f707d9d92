package org.orsastudio.explain.diff;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.engine.results.OutputFolder;
import org.orsastudio.explain.SavedResults;

/** The changes of input that two runs' results show on their own, without the files. */
final class SavedChanges {

  private static final int HASH_DIGITS = 12;

  private SavedChanges() {
  }

  static <T> Set<T> union(Collection<T> first, Collection<T> second) {
    Set<T> all = new LinkedHashSet<>(first);
    all.addAll(second);
    return all;
  }

  /** The value of each {@code --set}, by its name. The last of one name wins. */
  static Map<String, String> settings(List<String> settings) {
    Map<String, String> byName = new LinkedHashMap<>();
    for (String setting : settings) {
      int equals = Math.max(0, setting.indexOf('='));
      byName.put(setting.substring(0, equals).strip(), setting.substring(equals + 1).strip());
    }
    return byName;
  }

  static List<String> asWritten(Map<String, String> settings) {
    return settings.entrySet().stream().map(setting -> setting.getKey() + "=" + setting.getValue()).toList();
  }

  /** The text that gave a driver or a regime's single value in a run, wherever it stood. */
  static Optional<String> written(String name, SavedResults run) {
    return driver(name, run).flatMap(driver -> driver.written()
            .or(() -> driver.planned().stream().findFirst().map(value -> Unit.NUMBER.format(value) + " (the default)")))
        .or(() -> run.parameters().stream().filter(entry -> entry.name().equals(name) && !entry.value().contains("\t"))
            .map(ParameterRecord::value).reduce((earlier, later) -> later));
  }

  private static Optional<SavedResults.SavedDriver> driver(String name, SavedResults run) {
    return Optional.ofNullable(run.drivers().getOrDefault(name, run.drivers().get("company." + name)));
  }

  /** A value that neither run sets on the command line is changed through a setting where a study was rebuilt. */
  static InputChange ofSetting(String name, SavedResults first, SavedResults second) {
    Optional<String> before = Optional.ofNullable(settings(first.manifest().settings()).get(name));
    Optional<String> after = Optional.ofNullable(settings(second.manifest().settings()).get(name));
    Optional<InputChange> inFiles = before.isPresent() || after.isPresent() ? Optional.empty()
        : Stream.concat(drivers(first, second).stream(), parameters(first, second).stream())
            .filter(change -> change.name().equals(name)).findFirst();
    return inFiles.orElseGet(
        () -> new InputChange(name, InputChange.Sort.SETTING, before.or(() -> written(name, first)),
        after.or(() -> written(name, second)), Location.of("--set")));
  }

  static List<InputChange> ofRun(SavedResults first, SavedResults second) {
    return differences(first, second, InputChange.Sort.RUN, run -> {
      Map<String, String> facts = new LinkedHashMap<>();
      facts.put("product", run.manifest().product());
      run.manifest().seed().ifPresent(seed -> facts.put("seed", String.valueOf(seed)));
      run.paths().ifPresent(paths -> facts.put("paths", String.valueOf(paths)));
      return facts;
    }, name -> Location.of(OutputFolder.RESULTS));
  }

  static List<InputChange> ofInputs(SavedResults first, SavedResults second) {
    Location results = Location.of(OutputFolder.RESULTS);
    Map<String, String> firstSettings = settings(first.manifest().settings());
    Map<String, String> secondSettings = settings(second.manifest().settings());
    List<InputChange> settings = union(firstSettings.keySet(), secondSettings.keySet()).stream()
        .filter(name -> !Objects.equals(firstSettings.get(name), secondSettings.get(name)))
        .map(name -> ofSetting(name, first, second)).toList();
    Set<String> set = settings.stream().flatMap(change -> Stream.of(change.name(), "company." + change.name()))
        .collect(Collectors.toSet());
    Stream<InputChange> files = differences(first, second, InputChange.Sort.FILE, SavedChanges::hashes, Location::of)
        .stream().map(file ->
            new InputChange(file.name(), InputText.sort(file.name()), file.before(), file.after(), file.location()));
    Stream<InputChange> written = Stream.of(
        differences(first, second, InputChange.Sort.DECLARATION, SavedChanges::declarations, name -> results),
        drivers(first, second), parameters(first, second))
        .flatMap(List::stream).filter(change -> !set.contains(change.name()));
    return Stream.of(written, settings.stream(), files).flatMap(changes -> changes).toList();
  }

  /** The changes that a {@code --set} can undo: those of assumptions, and of a regime's single undated values. */
  static Stream<InputChange> overridable(SavedResults first, SavedResults second) {
    return Stream.concat(drivers(first, second).stream(), parameters(first, second).stream()
        .filter(change -> written(change.name(), first).isPresent()));
  }

  private static List<InputChange> parameters(SavedResults first, SavedResults second) {
    return differences(first, second, InputChange.Sort.REGIME_PARAMETER, SavedChanges::parameters,
        name -> Stream.of(second, first).flatMap(run -> run.parameters().stream()
            .filter(entry -> dated(entry).equals(name)).reduce((earlier, later) -> later).stream())
            .findFirst().orElseThrow().location());
  }

  /** Those that either run writes. A distribution's variation is written with its mean. */
  private static List<InputChange> drivers(SavedResults first, SavedResults second) {
    return differences(first, second, InputChange.Sort.ASSUMPTION, run -> {
      Map<String, String> texts = new LinkedHashMap<>();
      run.drivers().forEach((name, driver) -> driver.written().filter(text -> !name.endsWith(".variation"))
          .ifPresent(text -> texts.put(name, text)));
      return texts;
    }, name -> driver(name, second).or(() -> driver(name, first)).orElseThrow().location());
  }

  private static Map<String, String> declarations(SavedResults run) {
    Map<String, String> texts = new LinkedHashMap<>();
    run.frame().forEach((name, value) -> texts.put("study." + name, value));
    run.scenarios().forEach((name, stresses) -> texts.put("scenario " + name, String.join("  ", stresses)));
    return texts;
  }

  private static Map<String, String> parameters(SavedResults run) {
    Map<String, String> texts = new LinkedHashMap<>();
    run.parameters().forEach(entry -> texts.put(dated(entry), entry.value().replaceAll("\\s+", " ").strip()));
    return texts;
  }

  private static String dated(ParameterRecord entry) {
    return entry.name() + entry.validFrom().map(date -> " from " + date).orElse("");
  }

  private static Map<String, String> hashes(SavedResults run) {
    Map<String, String> texts = new LinkedHashMap<>();
    run.manifest().hashes()
        .forEach((name, hash) -> texts.put(name, "SHA-256 " + hash.substring(0, Math.min(HASH_DIGITS, hash.length()))));
    return texts;
  }

  private static List<InputChange> differences(SavedResults first, SavedResults second, InputChange.Sort sort,
      Function<SavedResults, Map<String, String>> texts, Function<String, Location> place) {
    Map<String, String> before = texts.apply(first);
    Map<String, String> after = texts.apply(second);
    return union(before.keySet(), after.keySet()).stream()
        .filter(name -> !Objects.equals(before.get(name), after.get(name)))
        .map(name -> InputChange.of(name, sort, before.get(name), after.get(name), place.apply(name))).toList();
  }
}
