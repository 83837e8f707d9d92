package org.orsastudio.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.advanced.MPerspective;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Preferences;
import org.orsastudio.ui.common.WideResults;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.editor.Editors;
import org.orsastudio.ui.study.Runner;
import org.orsastudio.ui.study.Session;

/** Creates, opens, runs and closes the window's study. */
public final class Studies {

  static final String ENTRY = "study.orsa";

  private final MWindow window;
  private final EModelService models;
  private final Session session;
  private final Runner runner;
  private final Editors editors;
  private final Preferences preferences;

  Studies(
      MWindow window, EModelService models, Session session, Runner runner, Editors editors, Preferences preferences) {
    this.window = window;
    this.models = models;
    this.session = session;
    this.runner = runner;
    this.editors = editors;
    this.preferences = preferences;
    session.on(Session.Topic.RESULTS, this::retitle);
  }

  /** From the command line: an entry file, or an empty folder. */
  void start(Path study) {
    if (Files.isDirectory(study)) {
      Display.getCurrent().asyncExec(() -> create(Optional.of(study)));
    } else {
      open(study);
    }
  }

  void create(Optional<Path> folder) {
    NewStudyWizard.open(session.installation(), folder).ifPresent(this::open);
  }

  /** A folder without a study.orsa may hold a study under another name, so its file is asked for. */
  void browse() {
    DirectoryDialog folders = new DirectoryDialog(shell());
    folders.setText(Words.get("open.folder"));
    folders.setFilterPath(preferences.recent().stream().findFirst().map(entry -> entry.resolveSibling("").toString())
        .orElse(System.getProperty("user.home")));
    String folder = folders.open();
    if (folder == null) {
      return;
    }
    if (Files.isRegularFile(Path.of(folder, ENTRY))) {
      open(Path.of(folder, ENTRY));
      return;
    }
    FileDialog files = new FileDialog(shell(), SWT.OPEN);
    files.setText(Words.get("open.file"));
    files.setFilterPath(folder);
    files.setFilterExtensions(new String[] {"*.orsa"});
    Optional.ofNullable(files.open()).map(Path::of).ifPresent(this::open);
  }

  void open(Path study) {
    Path entry = study.toAbsolutePath().normalize();
    if (editors.closeAll()) {
      runner.cancel();
      session.open(Optional.of(entry));
      runner.refresh();
      preferences.opened(entry);
      switchTo("perspective.study");
      editors.open(entry);
    }
  }

  void close() {
    if (editors.closeAll()) {
      runner.cancel();
      session.open(Optional.empty());
      switchTo("perspective.welcome");
    }
  }

  void quit() {
    shell().close();
  }

  /** A run reads the files, so what is on screen is saved first. */
  void run() {
    catchUp();
    if (editors.saveAll()) {
      runner.run();
    }
  }

  void export() {
    ExportDialog.open(session).ifPresent(request -> {
      catchUp();
      if (editors.saveAll()) {
        runner.export(request, ExportDialog::announce);
      }
    });
  }

  /** Takes in what other programs changed while the window was in the background. */
  void catchUp() {
    if (session.entry().isPresent()) {
      editors.reloadChanged();
      session.announce(Session.Topic.FILES);
      runner.refreshIfChanged();
    }
  }

  void show(String view) {
    parts().activate((MPart) models.find(view, window));
  }

  void toggleWide() {
    new WideResults(window, models).toggle();
  }

  private void retitle() {
    String title = session.computed().map(computed -> computed.results().title())
        .or(() -> session.entry().map(entry -> String.valueOf(session.folder().getFileName())))
        .map(name -> name + " – ").orElse("");
    ((Shell) window.getWidget()).setText(title + Dialogs.PRODUCT);
  }

  private void switchTo(String perspective) {
    parts().switchPerspective((MPerspective) models.find(perspective, window));
  }

  private EPartService parts() {
    return window.getContext().get(EPartService.class);
  }

  private Shell shell() {
    return (Shell) window.getWidget();
  }
}
