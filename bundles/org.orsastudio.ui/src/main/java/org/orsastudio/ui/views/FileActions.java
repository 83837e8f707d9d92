package org.orsastudio.ui.views;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.jspecify.annotations.Nullable;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.editor.Editors;
import org.orsastudio.ui.study.Session;

/** Brings files into the study's folder. Neither action replaces a file without asking. */
public final class FileActions {

  private FileActions() {
  }

  public static void create(Session session, Editors editors) {
    Path folder = session.folder();
    Dialogs.ask(Words.get("file.new"), Words.get("file.new.prompt"), "", name -> refusal(folder, name))
        .ifPresent(name -> {
      Path file = folder.resolve(name.strip());
      try {
        Files.createDirectories(file.resolveSibling(""));
        Files.writeString(file, name.strip().endsWith(".orsa") ? "language 1\n\n" : "", StandardOpenOption.CREATE_NEW);
        session.announce(Session.Topic.FILES);
        editors.open(file);
      } catch (IOException failure) {
        Dialogs.refuse(Words.get("file.cannot_write", file, Dialogs.cause(failure)));
      }
    });
  }

  private static @Nullable String refusal(Path folder, String name) {
    try {
      Path file = folder.resolve(name.strip()).normalize();
      if (name.isBlank()) {
        return "";
      }
      return !file.startsWith(folder) ? Words.get("file.new.outside") : Files.exists(file)
          ? Words.get("file.new.exists") : null;
    } catch (InvalidPathException invalid) {
      return invalid.getReason();
    }
  }

  /** Copies tables into the folder {@code data}. */
  public static void add(Session session) {
    FileDialog dialog = new FileDialog(requireNonNull(Dialogs.parent()), SWT.OPEN | SWT.MULTI);
    dialog.setText(Words.get("file.add"));
    dialog.setFilterPath(System.getProperty("user.home"));
    for (String name : dialog.open() == null ? new String[0] : dialog.getFileNames()) {
      Path source = Path.of(dialog.getFilterPath()).resolve(name);
      Path target = session.folder().resolve("data").resolve(source.getFileName());
      try {
        if (!Files.exists(target) || Dialogs.confirm(Words.get("file.add.exists", target.getFileName()),
            Words.get("file.overwrite"), Words.get("button.cancel"))) {
          Files.createDirectories(target.resolveSibling(""));
          Files.copy(source, target, StandardCopyOption.REPLACE_EXISTING);
        }
      } catch (IOException failure) {
        Dialogs.refuse(Words.get("file.cannot_write", target, Dialogs.cause(failure)));
      }
    }
  }
}
