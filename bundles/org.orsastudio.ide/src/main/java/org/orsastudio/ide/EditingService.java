package org.orsastudio.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.orsastudio.dsl.Catalog;

/**
 * Everything that an editor of {@code .orsa} files needs, for any front end. Offsets are those of the editor's own
 * text, whatever its line endings. Each call works on the texts as they were when it began, so any thread may call.
 *
 * <p>A file with no {@code study} block is read as part of the nearest study that imports it. Only {@link #problems}
 * and {@link #rename} project the study; call those off the user interface's thread.
 */
public final class EditingService {

  private final Catalog catalog;
  private final Map<Path, String> unsaved = new ConcurrentHashMap<>();
  private final Set<Path> roots = new CopyOnWriteArraySet<>();
  private final Projections projections = new Projections();
  private final ShippedCopies shipped = new ShippedCopies();

  public EditingService(Catalog catalog) {
    this.catalog = catalog;
  }

  /** Takes an editor's text in place of the file, which need not exist. */
  public void update(Path file, String text) {
    unsaved.put(absolute(file), text);
  }

  /** Goes back to the file on the disk. */
  public void close(Path file) {
    unsaved.remove(absolute(file));
  }

  /** Looks for studies under this folder too, for a file that is shared between folders. */
  public void addFolder(Path folder) {
    roots.add(absolute(folder));
  }

  /** The text that the offsets of a file refer to: the editor's, or else that on the disk. */
  public String text(Path file) {
    return workspace().text(absolute(file));
  }

  /** The entry file of the study that a file is part of. */
  public Optional<Path> studyOf(Path file) {
    return workspace().studyOf(absolute(file));
  }

  /** In order. It reads this file alone. */
  public List<Highlight> highlights(Path file) {
    return Highlighter.of(workspace().document(absolute(file)));
  }

  /** It reads this file alone. */
  public List<OutlineItem> outline(Path file) {
    return Outliner.of(workspace().document(absolute(file)));
  }

  /**
   * What {@code orsa check} finds in the study that a file is part of, short of running its analyses. Each of the
   * study's files has an entry, empty if it is sound. A table's faults are shown where the study names the table.
   */
  public Map<Path, List<Problem>> problems(Path file) {
    return problems(file, false);
  }

  /** All that {@code orsa check} finds. An optimisation can take minutes, so this suits a save and not a keystroke. */
  public Map<Path, List<Problem>> problemsWithAnalyses(Path file) {
    return problems(file, true);
  }

  private Map<Path, List<Problem>> problems(Path file, boolean analyses) {
    Workspace workspace = workspace();
    return ProblemFinder.of(workspace, absolute(file), study -> projections.check(workspace, study, analyses));
  }

  /** What can be written at an offset and suits the letters before it, the likeliest first. */
  public List<Completion> complete(Path file, int offset) {
    Workspace workspace = workspace();
    Document document = workspace.document(absolute(file));
    return new Completer(document, document.plain(offset), () -> Draft.around(workspace, document.file())).complete();
  }

  /** A figure's values are those of the last call to {@link #problems}, if no input has changed since. */
  public Optional<Hover> hover(Path file, int offset) {
    return navigator(file).hover(offset);
  }

  /** Where the name or the file at an offset is given. For a shipped regime, that is a read-only copy. */
  public Optional<Target> definition(Path file, int offset) {
    return navigator(file).definition(offset);
  }

  /** A read-only copy of a file inside the product, by the name that a location gives it. */
  public Optional<Path> shippedCopy(String name) {
    return shipped.copy(name, catalog);
  }

  /** The declaration of the name at an offset, and each of its uses. */
  public List<Target> references(Path file, int offset) {
    return navigator(file).references(offset);
  }

  /**
   * The name that {@link #rename} would change.
   *
   * @throws RefusedEdit if there is no name of the user's at the offset
   */
  public Span renameable(Path file, int offset) throws RefusedEdit {
    return new Renamer(workspace(), absolute(file), offset).span();
  }

  /**
   * The edits that rename something in every study that holds it. They are tried first, in memory.
   *
   * @throws RefusedEdit if a study has errors, or would have errors or other figures afterwards
   */
  public Map<Path, List<Edit>> rename(Path file, int offset, String newName) throws RefusedEdit {
    return new Renamer(workspace(), absolute(file), offset).rename(newName);
  }

  /**
   * The edits that lay a file out. They change white space alone.
   *
   * @throws RefusedEdit if it has a syntax error
   */
  public List<Edit> format(Path file) throws RefusedEdit {
    return Formatter.of(workspace().document(absolute(file)));
  }

  private Navigator navigator(Path file) {
    return new Navigator(Draft.around(workspace(), absolute(file)), absolute(file), projections, shipped);
  }

  private Workspace workspace() {
    return new Workspace(catalog, Map.copyOf(unsaved), List.copyOf(roots));
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
