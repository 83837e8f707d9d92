package org.orsastudio.ide;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.load.StudyLoader;

/** The files as they are for one request: the editor's texts, and the disk for the rest. Not thread safe. */
final class Workspace {

  private static final String USUAL_ENTRY = "study.orsa";
  private static final int FOLDERS_UP = 3;
  private static final int FOLDERS_DOWN = 4;
  private static final int MOST_FOLDERS = 500;

  private final Catalog catalog;
  private final Map<Path, String> unsaved;
  private final List<Path> roots;
  private final Map<Path, Document> documents = new HashMap<>();

  Workspace(Catalog catalog, Map<Path, String> unsaved, List<Path> roots) {
    this.catalog = catalog;
    this.unsaved = unsaved;
    this.roots = roots;
  }

  Catalog catalog() {
    return catalog;
  }

  Map<Path, String> unsaved() {
    return unsaved;
  }

  /** The workspace as it would be after some edits. */
  Workspace with(Map<Path, List<Edit>> edits) {
    Map<Path, String> texts = new HashMap<>(unsaved);
    edits.forEach((file, changes) -> texts.put(file, Edit.apply(text(file), changes)));
    return new Workspace(catalog, texts, roots);
  }

  /** A file that cannot be read is empty here; the check of its study says why. */
  String text(Path file) {
    String text = unsaved.get(file);
    return text != null ? text : new Diagnostics().attempt(() -> StudyLoader.text(file)).orElse("");
  }

  Document document(Path file) {
    return documents.computeIfAbsent(file, unseen -> new Document(file, text(file)));
  }

  /** A file and all that it imports, directly or not. */
  Set<Path> filesOf(Path entry) {
    Set<Path> files = new LinkedHashSet<>();
    Deque<Path> waiting = new ArrayDeque<>(List.of(entry));
    while (!waiting.isEmpty()) {
      Path file = waiting.remove();
      if ((unsaved.containsKey(file) || Files.isRegularFile(file)) && files.add(file)) {
        waiting.addAll(document(file).imports());
      }
    }
    return files;
  }

  /** The entry file of the nearest study that a file is part of. */
  Optional<Path> studyOf(Path file) {
    return Stream.<Supplier<Stream<Path>>>of(() -> nearby(file), this::further).flatMap(Supplier::get)
        .filter(entry -> holds(entry, file)).findFirst().map(entry -> outermost(entry, file));
  }

  /** The entry files of all the studies that a file is part of. */
  List<Path> studiesOf(Path file) {
    return Stream.concat(nearby(file), further()).distinct().filter(entry -> holds(entry, file))
        .map(entry -> outermost(entry, file)).distinct().toList();
  }

  private boolean holds(Path entry, Path file) {
    Set<Path> files = filesOf(entry);
    boolean isPart = files.contains(file) || (!isStudyFile(file) && files.stream().map(this::document)
        .anyMatch(
            part -> part.code().stream().anyMatch(text -> FileNames.named(part, text).equals(Optional.of(file)))));
    return isPart && files.stream().anyMatch(part -> document(part).declaresStudy());
  }

  /** The {@code study} block may itself be imported, by the {@code study.orsa} that gathers the rest. */
  private Path outermost(Path entry, Path file) {
    return entry.endsWith(USUAL_ENTRY) ? entry
        : nearby(file).filter(other -> other.endsWith(USUAL_ENTRY) && filesOf(other).contains(entry)).findFirst()
            .orElse(entry);
  }

  /** The file itself, then those of its folder and of the folders above. */
  private Stream<Path> nearby(Path file) {
    return Stream.concat(Stream.of(file),
        Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent).limit(FOLDERS_UP + 1)
            .flatMap(Workspace::studyFiles));
  }

  /** The open files, then those under the folders that the editor has open. */
  private Stream<Path> further() {
    List<Path> folders = new ArrayList<>(roots);
    int start = 0;
    for (int depth = 0; depth < FOLDERS_DOWN; depth++) {
      List<Path> level = List.copyOf(folders.subList(start, folders.size()));
      start = folders.size();
      level.stream().flatMap(Workspace::children).filter(child -> Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS))
          .limit(Math.max(0, MOST_FOLDERS - start)).forEach(folders::add);
    }
    return Stream.concat(unsaved.keySet().stream().sorted(), folders.stream().flatMap(Workspace::studyFiles));
  }

  private static Stream<Path> studyFiles(Path folder) {
    return children(folder).filter(Workspace::isStudyFile)
        .sorted(Comparator.comparing(file -> !file.endsWith(USUAL_ENTRY)));
  }

  private static boolean isStudyFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".orsa");
  }

  /** What a folder holds, in order and without hidden files; nothing if it cannot be listed. */
  static Stream<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.filter(child -> !String.valueOf(child.getFileName()).startsWith(".")).sorted().toList().stream();
    } catch (IOException | UncheckedIOException unreadable) {
      return Stream.empty();
    }
  }
}
