package org.orsastudio.ui.editor;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.orsastudio.ide.Edit;
import org.orsastudio.ide.EditingService;
import org.orsastudio.ide.RefusedEdit;
import org.orsastudio.ide.Span;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.study.Session;

/** Go to definition, rename and format. */
public final class SourceActions {

  private final Editors editors;
  private final EditingService service;
  private final Session session;

  SourceActions(Editors editors, EditingService service, Session session) {
    this.editors = editors;
    this.service = service;
    this.session = session;
  }

  public void goToDefinition(Editor editor) {
    service.definition(editor.path(), editor.caret())
        .ifPresentOrElse(editors::reveal, () -> session.remark(Words.get("definition.none")));
  }

  /** Each file that changes is opened and left unsaved, so that the change can be read or undone. */
  public void rename(Editor editor) {
    int caret = editor.caret();
    try {
      Span span = service.renameable(editor.path(), caret);
      String name = service.text(editor.path()).substring(span.start(), span.end());
      Optional<String> chosen = Dialogs.ask(Words.get("rename"), Words.get("rename.prompt", name), name,
          text -> text.isBlank() || text.strip().equals(name) ? "" : null);
      if (chosen.isPresent()) {
        apply(service.rename(editor.path(), caret, chosen.get().strip()), editor);
      }
    } catch (RefusedEdit refusal) {
      Dialogs.refuse(Words.get("rename.refused", refusal.reason()));
    }
  }

  /** All files or none, since half a renaming breaks the study. */
  private void apply(Map<Path, List<Edit>> edits, Editor origin) {
    Map<Editor, List<Edit>> byEditor = new LinkedHashMap<>();
    for (Map.Entry<Path, List<Edit>> change : edits.entrySet()) {
      Optional<Editor> opened = editors.open(change.getKey()).filter(editor -> editor.viewer().isEditable());
      if (opened.isEmpty()) {
        Dialogs.refuse(Words.get("file.cannot_write", change.getKey(), Words.get("cause.denied")));
        return;
      }
      // the service sees the unsaved text of study files, but not that of a commentary
      if (!opened.get().viewer().getDocument().get().equals(service.text(change.getKey()))) {
        Dialogs.refuse(Words.get("rename.unsaved", change.getKey().getFileName()));
        return;
      }
      byEditor.put(opened.get(), change.getValue());
    }
    byEditor.forEach((editor, changes) -> Editor.apply(editor.viewer(), changes));
    editors.open(origin.path());
    session.remark(Words.get("rename.done", edits.values().stream().mapToInt(List::size).sum(), edits.size()));
  }

  public void format(Editor editor) {
    try {
      Editor.apply(editor.viewer(), service.format(editor.path()));
    } catch (RefusedEdit refusal) {
      Dialogs.refuse(Words.get("format.refused", refusal.reason()));
    }
  }

  /** An editor's context menu. */
  Menu menu(Editor editor) {
    StyledText text = editor.viewer().getTextWidget();
    Menu menu = new Menu(text);
    if (editor.isSource()) {
      Dialogs.item(menu, "action.definition", () -> goToDefinition(editor));
      Dialogs.item(menu, "action.quick_fix", () -> editor.perform(ISourceViewer.QUICK_ASSIST));
      Dialogs.item(menu, "action.rename", () -> rename(editor));
      Dialogs.item(menu, "action.format", () -> format(editor));
      new MenuItem(menu, SWT.SEPARATOR);
    }
    Dialogs.item(menu, "action.cut", text::cut);
    Dialogs.item(menu, "action.copy", text::copy);
    Dialogs.item(menu, "action.paste", text::paste);
    return menu;
  }
}
