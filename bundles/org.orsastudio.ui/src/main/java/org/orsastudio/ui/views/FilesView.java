package org.orsastudio.ui.views;

import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.jspecify.annotations.Nullable;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Icons;
import org.orsastudio.ui.editor.Editors;
import org.orsastudio.ui.study.Session;

/** The study's folder: its study files first, then the other files, then the folders. */
public final class FilesView implements ITreeContentProvider {

  private final TreeViewer viewer;

  @Inject
  public FilesView(Composite parent, Session session, Editors editors) {
    viewer = new TreeViewer(parent, SWT.SINGLE);
    viewer.setContentProvider(this);
    viewer.setLabelProvider(LabelProvider.createTextImageProvider(
        file -> String.valueOf(((Path) file).getFileName()), file -> Icons.get(Icons.of((Path) file))));
    viewer.addOpenListener(event -> selected().ifPresent(file -> {
      if (Files.isDirectory(file)) {
        viewer.setExpandedState(file, !viewer.getExpandedState(file));
      } else {
        editors.open(file);
      }
    }));
    Menu menu = new Menu(viewer.getTree());
    Dialogs.item(menu, "action.new_file", () -> FileActions.create(session, editors));
    Dialogs.item(menu, "file.launch", () -> Dialogs.launch(selected().orElse(session.folder())));
    viewer.getTree().setMenu(menu);
    session.follow(Session.Topic.STUDY, parent,
        () -> viewer.setInput(session.entry().map(entry -> session.folder()).orElse(null)));
    session.follow(Session.Topic.FILES, parent, viewer::refresh);
    session.follow(Session.Topic.RESULTS, parent, viewer::refresh);
  }

  private Optional<Path> selected() {
    return Optional.ofNullable((Path) viewer.getStructuredSelection().getFirstElement());
  }

  @Override
  public Object[] getElements(Object folder) {
    return getChildren(folder);
  }

  @Override
  public Object[] getChildren(Object folder) {
    return Stream.ofNullable(((Path) folder).toFile().listFiles()).flatMap(Stream::of)
        .filter(file -> !file.getName().startsWith("."))
        .sorted(Comparator.comparing(File::isDirectory).thenComparing(file -> !file.getName().equals("study.orsa"))
            .thenComparing(file -> !file.getName().endsWith(".orsa"))
            .thenComparing(File::getName, String.CASE_INSENSITIVE_ORDER))
        .map(File::toPath).toArray();
  }

  @Override
  public @Nullable Object getParent(Object file) {
    return ((Path) file).getParent();
  }

  @Override
  public boolean hasChildren(Object file) {
    return Files.isDirectory((Path) file);
  }

  @Focus
  void focus() {
    viewer.getTree().setFocus();
  }
}
