package org.orsastudio.ui.shell;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.runtime.Installation;
import org.orsastudio.runtime.Templates;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Icons;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;

/** Copies one of the examples into a folder, as the start of a study. */
final class NewStudyWizard extends Wizard {

  private static final String USUAL = "motor";

  private final Templates templates;
  private final Path suggested;
  private String template;
  private Optional<Path> folder = Optional.empty();

  private NewStudyWizard(Templates templates, Path suggested) {
    this.templates = templates;
    this.suggested = suggested;
    template = templates.names().contains(USUAL) ? USUAL : templates.names().get(0);
    setWindowTitle(Words.get("wizard"));
    setDefaultPageImageDescriptor(Icons.descriptor("banner"));
    addPage(new ChoicePage());
  }

  /** The entry file of the new study, unless the user cancels. */
  static Optional<Path> open(Installation installation, Optional<Path> folder) {
    Path home = Path.of(System.getProperty("user.home"));
    NewStudyWizard wizard = new NewStudyWizard(installation.templates(), folder.map(Path::toAbsolutePath).orElseGet(
        () -> IntStream.iterate(1, count -> count + 1)
            .mapToObj(count -> home.resolve(Words.get("wizard.folder_name") + (count == 1 ? "" : "-" + count)))
            .filter(path -> !Files.exists(path)).findFirst().orElseThrow()));
    WizardDialog dialog = new WizardDialog(Dialogs.parent(), wizard) {
      @Override
      protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.FINISH_ID).setText(Words.get("wizard.create"));
        getButton(IDialogConstants.CANCEL_ID).setText(Words.get("button.cancel"));
      }
    };
    return dialog.open() == Window.OK ? wizard.folder.map(path -> path.resolve(Studies.ENTRY)) : Optional.empty();
  }

  @Override
  public boolean performFinish() {
    WizardPage page = (WizardPage) getStartingPage();
    try {
      templates.copy(template, folder.orElseThrow());
      return true;
    } catch (InputException refusal) {
      page.setErrorMessage(Words.literal(refusal.diagnostics().get(0).message()));
    } catch (IOException failure) {
      page.setErrorMessage(Words.literal(Words.get("file.cannot_write", folder.orElseThrow(), Dialogs.cause(failure))));
    }
    return false;
  }

  private final class ChoicePage extends WizardPage {

    private @Nullable FolderField field;

    ChoicePage() {
      super("choice");
      setTitle(Words.get("wizard.title"));
      setDescription(Words.get("wizard.description"));
    }

    @Override
    public void createControl(Composite parent) {
      Composite page = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(3).margins(10, 10).applyTo(page);
      templates.names().stream().sorted(Comparator.comparing(name -> !name.equals(USUAL)))
          .forEachOrdered(name -> offer(page, name));
      GridDataFactory.fillDefaults().span(3, 1).hint(0, 8).applyTo(new Label(page, SWT.NONE));
      field = new FolderField(page, suggested, this::validate);
      validate();
      setControl(page);
    }

    private void offer(Composite page, String name) {
      Button choice = new Button(page, SWT.RADIO);
      choice.setText(Words.find("template." + name).orElse(name));
      choice.setFont(Palette.bold());
      choice.setSelection(name.equals(template));
      choice.addListener(SWT.Selection, event -> template = choice.getSelection() ? name : template);
      GridDataFactory.fillDefaults().span(3, 1).applyTo(choice);
      Label text = new Label(page, SWT.WRAP);
      text.setText(Words.find("template." + name + ".text").orElse(""));
      text.setForeground(Palette.GREY);
      GridDataFactory.fillDefaults().span(3, 1).indent(22, 0).hint(560, SWT.DEFAULT).applyTo(text);
    }

    private void validate() {
      folder = requireNonNull(field).path();
      String problem = null;
      if (folder.isEmpty()) {
        problem = Words.get("folder.relative");
      } else if (Files.exists(folder.get())) {
        String[] content = folder.get().toFile().list();
        problem = content == null || content.length > 0 ? Words.get("wizard.not_empty") : null;
      }
      setErrorMessage(problem);
      setPageComplete(problem == null);
    }
  }
}
