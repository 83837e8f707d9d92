package org.orsastudio.ui.editor;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.orsastudio.ide.EditingService;
import org.orsastudio.ide.Lines;
import org.orsastudio.ide.Problem;
import org.orsastudio.ide.Span;
import org.orsastudio.ui.study.Background;
import org.orsastudio.ui.study.Session;

/** Checks the study as it is typed, in the background. An answer about an earlier text is dropped. */
public final class Checker {

  private static final int PAUSE_MILLIS = 350;

  /**
   * An error or a warning, and where it is.
   *
   * @param line counted from 1
   */
  public record Finding(Path file, int line, Problem problem) {
  }

  private final Session session;
  private final EditingService service;
  private final Supplier<List<Editor>> editors;
  private final Display display = Display.getCurrent();
  private final Runnable start = this::start;
  private List<Finding> findings = List.of();
  private int version;
  private boolean busy;

  Checker(Session session, EditingService service, Supplier<List<Editor>> editors) {
    this.session = session;
    this.service = service;
    this.editors = editors;
    session.on(Session.Topic.STUDY, () -> findings = List.of());
    // a table may have changed on the disk
    session.on(Session.Topic.RESULTS, this::schedule);
  }

  public List<Finding> findings() {
    return findings;
  }

  void schedule() {
    version++;
    display.timerExec(PAUSE_MILLIS, start);
  }

  /** Results come first: their arrival asks for a check again. */
  private void start() {
    if (busy || session.entry().isEmpty() || session.standing() == Session.Standing.COMPUTING) {
      return;
    }
    busy = true;
    int checked = version;
    List<Path> files = Stream.concat(session.entry().stream(), editors.get().stream()
        .filter(editor -> editor.isSource() && editor.viewer().isEditable()).map(Editor::path)).toList();
    Job.createSystem("check", (ICoreRunnable) monitor -> {
      List<Finding> found = check(files);
      Background.post(display, () -> finish(checked, found));
    }).schedule();
  }

  private List<Finding> check(List<Path> files) {
    Map<Path, List<Problem>> problems = new LinkedHashMap<>();
    try {
      files.stream().filter(file -> !problems.containsKey(file))
          .forEachOrdered(file -> service.problems(file).forEach(problems::putIfAbsent));
    } catch (RuntimeException | LinkageError | StackOverflowError fault) {
      problems.put(files.get(0),
          List.of(new Problem(new Span(0, 0), true, Background.describe(session.installation(), fault), List.of())));
    }
    return problems.entrySet().stream().flatMap(file -> {
      Lines lines = new Lines(service.text(file.getKey()));
      return file.getValue().stream()
          .map(problem -> new Finding(file.getKey(), lines.line(problem.span().start()) + 1, problem));
    }).toList();
  }

  private void finish(int checked, List<Finding> found) {
    busy = false;
    if (checked != version) {
      schedule();
      return;
    }
    findings = found;
    editors.get().forEach(editor -> editor.markers().show(
        found.stream().filter(finding -> finding.file().equals(editor.path())).map(Finding::problem).toList()));
    session.announce(Session.Topic.PROBLEMS);
  }
}
