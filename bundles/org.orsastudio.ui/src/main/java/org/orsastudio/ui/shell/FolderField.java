package org.orsastudio.ui.shell;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.orsastudio.ui.common.Words;

/** A folder to type or browse for. */
final class FolderField {

  private final Text text;

  /** Takes three cells of the parent's grid. */
  FolderField(Composite parent, Path initial, Runnable changed) {
    new Label(parent, SWT.NONE).setText(Words.get("folder"));
    text = new Text(parent, SWT.BORDER);
    text.setText(initial.toString());
    text.addListener(SWT.Modify, event -> changed.run());
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(320, SWT.DEFAULT).applyTo(text);
    Button browse = new Button(parent, SWT.PUSH);
    browse.setText(Words.get("button.browse"));
    browse.addListener(SWT.Selection, event -> {
      DirectoryDialog dialog = new DirectoryDialog(parent.getShell());
      dialog.setText(Words.get("folder.choose"));
      dialog.setFilterPath(text.getText());
      Optional.ofNullable(dialog.open()).ifPresent(text::setText);
    });
  }

  /** Empty unless the text is a full path, since a window has no current folder that its user would know. */
  Optional<Path> path() {
    try {
      return Optional.of(Path.of(text.getText().strip())).filter(Path::isAbsolute).map(Path::normalize);
    } catch (InvalidPathException invalid) {
      return Optional.empty();
    }
  }
}
