package org.orsastudio.ui.common;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** Messages and questions. JFace's own buttons are in English only. */
public final class Dialogs {

  public static final String PRODUCT = "ORSA Studio";

  private Dialogs() {
  }

  public static void inform(String message) {
    open(MessageDialog.INFORMATION, message, Words.get("button.close"));
  }

  public static void refuse(String message) {
    open(MessageDialog.ERROR, message, Words.get("button.close"));
  }

  public static boolean confirm(String question, String yes, String no) {
    return open(MessageDialog.QUESTION, question, yes, no) == 0;
  }

  /** Asks for a line of text, until the validator accepts it or the user cancels. */
  public static Optional<String> ask(String title, String prompt, String initial, IInputValidator validator) {
    InputDialog dialog = new InputDialog(parent(), title, Words.literal(prompt), initial, validator) {
      @Override
      protected Button createButton(Composite parent, int id, String label, boolean isDefault) {
        return super.createButton(parent, id, button(id, label), isDefault);
      }
    };
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }

  /** The wording of one of JFace's buttons. */
  public static String button(int id, String label) {
    return switch (id) {
      case IDialogConstants.OK_ID -> Words.get("button.ok");
      case IDialogConstants.CANCEL_ID -> Words.get("button.cancel");
      default -> label;
    };
  }

  /** Adds an item to a context menu. */
  public static void item(Menu menu, String key, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(Words.get(key));
    item.addListener(SWT.Selection, event -> action.run());
  }

  /** Opens a file in the program that the system keeps for it. */
  public static void launch(Path file) {
    if (!Program.launch(file.toString())) {
      refuse(Words.get("file.no_program", file));
    }
  }

  /** Why a file could not be read or written, without the name of an exception. */
  public static String cause(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return Words.get("cause.denied");
    }
    if (failure instanceof NoSuchFileException) {
      return Words.get("cause.missing");
    }
    if (failure instanceof FileAlreadyExistsException) {
      return Words.get("cause.exists");
    }
    return String.valueOf(failure instanceof FileSystemException refusal && refusal.getReason() != null
        ? refusal.getReason() : failure.getMessage());
  }

  public static @Nullable Shell parent() {
    Display display = Display.getCurrent();
    return Optional.ofNullable(display.getActiveShell()).or(() -> Stream.of(display.getShells())
        .filter(shell -> shell.isVisible() && shell.getParent() == null).findFirst()).orElse(null);
  }

  private static int open(int kind, String message, String... buttons) {
    return new MessageDialog(parent(), PRODUCT, null, Words.literal(message), kind, 0, buttons).open();
  }
}
