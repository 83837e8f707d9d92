package org.orsastudio.explain.diff;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.explain.SavedResults;
import org.orsastudio.explain.StudyCopy;

/** The differences between the inputs of two runs, any of which can be made without the others. */
final class Edits {

  private static final int LINES_NAMED = 5;

  private final SavedResults firstRun;
  private final SavedResults secondRun;
  private final StudyCopy first;
  private final StudyCopy second;
  private final List<Edit> edits = new ArrayList<>();
  private final List<InputChange> otherFiles = new ArrayList<>();

  Edits(SavedResults firstRun, StudyCopy firstCopy, SavedResults secondRun, StudyCopy secondCopy) {
    this.firstRun = firstRun;
    this.secondRun = secondRun;
    first = Alignment.onto(firstCopy, secondCopy);
    second = Alignment.onto(secondCopy, first);
    Map<String, List<Splice>> byInput = new LinkedHashMap<>();
    for (String file : SavedChanges.union(first.files().keySet(), second.files().keySet())) {
      compare(file).forEach(
          splice -> byInput.computeIfAbsent(splice.head().name(), name -> new ArrayList<>()).add(splice));
    }
    byInput.forEach(this::addSplices);
    Map<String, String> before = SavedChanges.settings(first.settings());
    Map<String, String> after = SavedChanges.settings(second.settings());
    SavedChanges.union(before.keySet(), after.keySet()).stream()
        .filter(name -> !Objects.equals(before.get(name), after.get(name)))
        .forEach(name -> edits.add(new Edit(SavedChanges.ofSetting(name, firstRun, secondRun), List.of(), Map.of(),
            Optional.of(name))));
  }

  /** Notes a file that changes whole, and returns the splices of one that changes by parts. */
  private List<Splice> compare(String file) {
    byte[] before = first.files().get(file);
    byte[] after = second.files().get(file);
    boolean isText = file.endsWith(".orsa") || file.equals(Alignment.entryName(first));
    InputChange.Sort sort = InputText.sort(file);
    if (before == null || after == null) {
      otherFiles.add(
          InputChange.of(file, sort, before == null ? null : "read", after == null ? null : "read", Location.of(file)));
      return List.of();
    }
    if (Arrays.equals(before, after)) {
      return List.of();
    }
    Optional<String> firstText = InputText.of(before);
    Optional<String> secondText = InputText.of(after);
    boolean readable = firstText.isPresent() && secondText.isPresent();
    if (isText && readable) {
      return Splice.between(file, InputText.ofStudy(first, file), InputText.ofStudy(second, file));
    }
    if (readable && firstText.get().lines().toList().equals(secondText.get().lines().toList())) {
      return List.of();
    }
    InputChange change = readable ? changedLines(file, firstText.get(), secondText.get())
        : InputChange.of(file, sort, before.length + " bytes", after.length + " bytes", Location.of(file));
    edits.add(new Edit(change, List.of(), Map.of(file, after), Optional.empty()));
    return List.of();
  }

  private static InputChange changedLines(String file, String before, String after) {
    List<Integer> gone = linesOnlyIn(before, after);
    List<Integer> come = linesOnlyIn(after, before);
    return InputChange.of(file, InputText.sort(file), lines(before, gone), lines(after, come),
        new Location(file, come.isEmpty() ? 0 : come.get(0), 0));
  }

  private static List<Integer> linesOnlyIn(String text, String other) {
    Map<String,
        Long> left = other.lines().collect(Collectors.groupingBy(line -> line, HashMap::new, Collectors.counting()));
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size()).filter(index -> left.merge(lines.get(index), -1L, Long::sum) < 0)
        .mapToObj(index -> index + 1).toList();
  }

  private static String lines(String text, List<Integer> numbers) {
    if (numbers.size() == 1) {
      return "line " + numbers.get(0) + ": " + text.lines().skip(numbers.get(0) - 1L).findFirst().orElseThrow();
    }
    return numbers.isEmpty() ? "no line of its own" : numbers.size() + " lines of its own: "
        + numbers.stream().limit(LINES_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
        + (numbers.size() > LINES_NAMED ? ", …" : "");
  }

  private void addSplices(String name, List<Splice> splices) {
    Optional<String> before = written(splices, Splice::removed, first);
    Optional<String> after = written(splices, Splice::added, second);
    if (before.equals(after) && splices.stream().map(Splice::file).distinct().count() == 1) {
      // It has only moved within its file.
      return;
    }
    Splice shown = splices.stream().filter(splice -> !splice.added().isEmpty()).findFirst().orElse(splices.get(0));
    InputChange.Sort sort =
        shown.head().sort(path -> firstRun.drivers().containsKey(path) || secondRun.drivers().containsKey(path)
            || secondRun.drivers().containsKey("company." + path));
    Location place = new Location(shown.file().replace(StudyCopy.SHIPPED, ""), shown.head().line(), 0);
    edits.add(new Edit(new InputChange(name, sort, before.or(() -> SavedChanges.written(name, firstRun)),
        after.or(() -> SavedChanges.written(name, secondRun)), place), splices, Map.of(), Optional.empty()));
  }

  /** What stands in one version, on one line. Of a single setting, only its value. */
  private static Optional<String> written(List<Splice> splices, Function<Splice, List<Clause>> side, StudyCopy copy) {
    List<String> texts = splices.stream().flatMap(splice -> {
      String text = InputText.ofStudy(copy, splice.file());
      return side.apply(splice).stream().map(clause -> text.substring(clause.start(), clause.end()));
    }).map(text -> text.replaceAll("\\s+", " ")).toList();
    String joined = String.join("  ", texts);
    Clause head = splices.get(0).head();
    boolean single = texts.size() == 1 && head.words().contains("=") && head.isWholeInput();
    return Optional.of(single ? joined.substring(joined.indexOf('=') + 1).strip() : joined)
        .filter(text -> !text.isEmpty());
  }

  List<Edit> all() {
    return edits;
  }

  /** Those that only one of the runs read. They act through the declarations that name them. */
  List<InputChange> otherFiles() {
    return otherFiles;
  }

  /** The first run's inputs, with some of the edits made. */
  StudyCopy apply(Collection<Edit> made) {
    SortedMap<String, byte[]> files = new TreeMap<>(second.files());
    files.putAll(first.files());
    made.forEach(edit -> files.putAll(edit.files()));
    made.stream().flatMap(edit -> edit.splices().stream()).collect(Collectors.groupingBy(Splice::file))
        .forEach((file, splices) -> files.put(file,
            Splice.apply(InputText.ofStudy(first, file), splices).getBytes(StandardCharsets.UTF_8)));
    Map<String, String> settings = SavedChanges.settings(first.settings());
    Map<String, String> later = SavedChanges.settings(second.settings());
    made.stream().flatMap(edit -> edit.setting().stream())
        .forEach(name -> settings.compute(name, (key, old) -> later.get(name)));
    return new StudyCopy(first.entry(), SavedChanges.asWritten(settings), files);
  }
}
