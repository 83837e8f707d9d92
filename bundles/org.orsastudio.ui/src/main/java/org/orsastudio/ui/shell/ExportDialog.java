package org.orsastudio.ui.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.report.ReportRenderer;
import org.orsastudio.engine.results.OutputFolder;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Icons;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.study.Runner;
import org.orsastudio.ui.study.Session;

/** Asks for the report's formats, language and folder. */
final class ExportDialog extends TitleAreaDialog {

  private final ReportRenderer renderer;
  private final Path suggested;
  private final Set<String> formats = new HashSet<>(Set.of("pdf"));
  private String language = Words.language();
  private @Nullable FolderField field;
  private Optional<Runner.Export> request = Optional.empty();

  private ExportDialog(ReportRenderer renderer, Path suggested) {
    super(Dialogs.parent());
    this.renderer = renderer;
    this.suggested = suggested;
    setTitleImage(Icons.get("banner"));
  }

  static Optional<Runner.Export> open(Session session) {
    ExportDialog dialog =
        new ExportDialog(session.installation().renderer().orElseThrow(), session.folder().resolve("out"));
    return dialog.open() == OK ? dialog.request : Optional.empty();
  }

  /** Says what was written, and offers to open the report. */
  static void announce(List<Path> files) {
    Path report = files.stream().filter(file -> !file.endsWith(OutputFolder.RESULTS)).findFirst().orElseThrow();
    String names = files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", "));
    if (Dialogs.confirm(Words.get("export.done", names, report.resolveSibling("")), Words.get("export.open"),
        Words.get("button.close"))) {
      Dialogs.launch(report);
    }
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Words.get("export"));
    setTitle(Words.get("export"));
    setMessage(Words.get("export.description"));
    Composite area = (Composite) super.createDialogArea(parent);
    Composite form = new Composite(area, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 14).spacing(10, 12).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
    Composite boxes = row(form, "export.formats");
    for (String format : renderer.formats()) {
      option(boxes, SWT.CHECK, format.toUpperCase(Locale.ROOT), formats.contains(format), chosen -> {
        formats.remove(format);
        if (chosen) {
          formats.add(format);
        }
      });
    }
    Composite radios = row(form, "export.language");
    for (String code : renderer.languages()) {
      option(radios, SWT.RADIO, Words.find("action.language_" + code).orElse(code), code.equals(language),
          chosen -> language = chosen ? code : language);
    }
    field = new FolderField(form, suggested, this::validate);
    return area;
  }

  private static Composite row(Composite form, String key) {
    new Label(form, SWT.NONE).setText(Words.get(key));
    Composite row = new Composite(form, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(14).applyTo(row);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
    return row;
  }

  private void option(Composite row, int style, String label, boolean selected, Consumer<Boolean> changed) {
    Button button = new Button(row, style);
    button.setText(label);
    button.setSelection(selected);
    button.addListener(SWT.Selection, event -> {
      changed.accept(button.getSelection());
      validate();
    });
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, Words.get("export.start"), true);
    createButton(parent, CANCEL, Words.get("button.cancel"), false);
    validate();
  }

  private void validate() {
    List<String> chosen = renderer.formats().stream().filter(formats::contains).toList();
    request = requireNonNull(field).path().filter(folder -> !chosen.isEmpty())
        .map(folder -> new Runner.Export(folder, chosen, language));
    setErrorMessage(request.isPresent() ? null : Words.get(chosen.isEmpty() ? "export.no_format" : "folder.relative"));
    getButton(OK).setEnabled(request.isPresent());
  }
}
