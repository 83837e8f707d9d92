package org.orsastudio.ui.editor;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartStack;
import org.eclipse.e4.ui.model.application.ui.basic.MStackElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.ide.EditingService;
import org.orsastudio.ide.Target;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Icons;
import org.orsastudio.ui.common.WideResults;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.study.Session;

/** The open files, one tab each. */
public final class Editors {

  private final MWindow window;
  private final EModelService models;
  private final Session session;
  private final Runnable saved;
  private final EditingService service;
  private final Checker checker;
  private final SourceActions language;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** The action runs after files have been saved. */
  public Editors(MWindow window, EModelService models, IEventBroker events, Session session, Runnable saved) {
    this.window = window;
    this.models = models;
    this.session = session;
    this.saved = saved;
    service = new EditingService(session.installation().catalog());
    checker = new Checker(session, service, this::all);
    language = new SourceActions(this, service, session);
    events.subscribe(UIEvents.ElementContainer.TOPIC_SELECTEDELEMENT,
        event -> Display.getDefault().asyncExec(() -> listeners.forEach(Runnable::run)));
  }

  public Checker checker() {
    return checker;
  }

  public SourceActions language() {
    return language;
  }

  EditingService service() {
    return service;
  }

  /** The one in front. */
  public Optional<Editor> active() {
    return Optional.ofNullable(stack().getSelectedElement()).flatMap(Editors::editorOf);
  }

  List<Editor> all() {
    return stack().getChildren().stream().flatMap(element -> editorOf(element).stream()).toList();
  }

  /** A file that is not plain text goes to the system's program for it. */
  public Optional<Editor> open(Path file) {
    new WideResults(window, models).restore();
    Path path = file.toAbsolutePath().normalize();
    Optional<MPart> part = all().stream().filter(editor -> editor.path().equals(path)).map(Editor::part).findFirst();
    if (part.isEmpty()) {
      try {
        part = TextFile.read(path).map(this::addPart);
        if (part.isEmpty()) {
          Dialogs.launch(path);
        }
      } catch (IOException failure) {
        Dialogs.refuse(Words.get("file.cannot_read", path, Dialogs.cause(failure)));
      }
    }
    part.ifPresent(parts()::activate);
    return part.flatMap(Editors::editorOf);
  }

  public void reveal(Target target) {
    open(target.file()).ifPresent(editor -> editor.select(target.span()));
  }

  /** Opens a line of the study, of one of its tables, or of a shipped regime. */
  public void reveal(Location location) {
    // a workbook's location ends with its sheet
    File file = new File(location.file().replaceFirst("\\[[^\\[]*]$", ""));
    Optional<Path> path = file.isAbsolute() && file.isFile() ? Optional.of(file.toPath())
        : service.shippedCopy(location.file());
    if (path.isEmpty()) {
      session.remark(Words.get("file.cannot_read", location.file(), Words.get("cause.missing")));
    }
    path.flatMap(this::open).ifPresent(editor -> editor.selectLine(location.line()));
  }

  private MPart addPart(TextFile file) {
    MPart part = models.createModelElement(MPart.class);
    part.setContributionURI("bundleclass://org.orsastudio.ui/" + Editor.class.getName());
    part.setLabel(String.valueOf(file.path().getFileName()));
    part.setTooltip(file.path().toString());
    part.setIconURI(Icons.uri(Icons.of(file.path())));
    part.setCloseable(true);
    part.getTags().addAll(List.of(EPartService.REMOVE_ON_HIDE_TAG, IPresentationEngine.NO_DETACH));
    part.getTransientData().put(TextFile.class.getName(), file);
    stack().getChildren().add(part);
    return part;
  }

  public boolean isDirty() {
    return all().stream().anyMatch(Editor::isDirty);
  }

  /** The files of a study hold together, so they are saved together. Returns whether all were. */
  public boolean saveAll() {
    List<Editor> dirty = all().stream().filter(Editor::isDirty).toList();
    long written = dirty.stream().filter(Editor::write).count();
    if (written > 0) {
      saved.run();
    }
    return written == dirty.size();
  }

  void saved() {
    saved.run();
  }

  public void closeActive() {
    active().ifPresent(this::close);
  }

  /** Asks about unsaved changes, and returns false if the user would rather stay. */
  public boolean closeAll() {
    return all().stream().allMatch(this::close);
  }

  private boolean close(Editor editor) {
    boolean settled = parts().savePart(editor.part(), true);
    if (settled) {
      parts().hidePart(editor.part());
    }
    return settled;
  }

  /** Unsaved changes are never replaced: saving them will ask. */
  public void reloadChanged() {
    all().stream().filter(editor -> !editor.isDirty()).forEach(Editor::reload);
  }

  /** Runs the listener when another editor comes to the front or its text has been checked. */
  void follow(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    session.follow(Session.Topic.PROBLEMS, owner, listener);
  }

  private static Optional<Editor> editorOf(MStackElement element) {
    return element instanceof MPart part && part.getObject() instanceof Editor editor
        ? Optional.of(editor) : Optional.empty();
  }

  private MPartStack stack() {
    return (MPartStack) models.find("editors", window);
  }

  private EPartService parts() {
    return window.getContext().get(EPartService.class);
  }
}
