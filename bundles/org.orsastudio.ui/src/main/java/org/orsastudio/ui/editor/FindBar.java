package org.orsastudio.ui.editor;

import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.ide.Edit;
import org.orsastudio.ide.Span;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;

/** Find and replace, in a row under the text. The search ignores case and wraps around. */
final class FindBar {

  private final SourceViewer viewer;
  private final Composite bar;
  private final Text sought;
  private final Text replacement;

  FindBar(Composite parent, SourceViewer viewer) {
    this.viewer = viewer;
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
    bar.setVisible(false);
    sought = field("find.text", () -> next(true));
    sought.addListener(SWT.Modify, event -> search(viewer.getSelectedRange().x, true));
    button("find.next", () -> next(true));
    button("find.previous", () -> next(false));
    button("button.close", () -> show(false));
    replacement = field("find.replacement", this::replace);
    button("find.replace", this::replace);
    button("find.replace_all", this::replaceAll);
  }

  void open() {
    String selected = viewer.getTextWidget().getSelectionText();
    if (!selected.isEmpty() && selected.lines().count() == 1) {
      sought.setText(selected);
    }
    show(true);
    sought.selectAll();
  }

  private void show(boolean visible) {
    ((GridData) bar.getLayoutData()).exclude = !visible;
    bar.setVisible(visible);
    bar.getParent().layout();
    (visible ? sought : viewer.getTextWidget()).setFocus();
  }

  private void next(boolean forwards) {
    Point selection = viewer.getSelectedRange();
    search(forwards ? selection.x + selection.y : selection.x - 1, forwards);
  }

  private void search(int from, boolean forwards) {
    IFindReplaceTarget target = viewer.getFindReplaceTarget();
    String text = sought.getText();
    // an offset of -1 starts from the far end
    boolean found = text.isEmpty() || target.findAndSelect(from, text, forwards, false, false) >= 0
        || target.findAndSelect(-1, text, forwards, false, false) >= 0;
    sought.setForeground(found ? null : Palette.ink(Tone.BAD));
  }

  private void replace() {
    if (viewer.isEditable() && !sought.getText().isEmpty()
        && viewer.getTextWidget().getSelectionText().equalsIgnoreCase(sought.getText())) {
      viewer.getTextWidget().insert(replacement.getText());
    }
    next(true);
  }

  private void replaceAll() {
    if (viewer.isEditable() && !sought.getText().isEmpty()) {
      int flags = Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
      Editor.apply(viewer, Pattern.compile(sought.getText(), flags).matcher(viewer.getDocument().get()).results()
          .map(match -> new Edit(new Span(match.start(), match.end()), replacement.getText())).toList());
    }
  }

  private Text field(String key, Runnable entered) {
    Text text = new Text(bar, SWT.BORDER);
    text.setMessage(Words.get(key));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    text.addListener(SWT.DefaultSelection, event -> entered.run());
    text.addListener(SWT.KeyDown, event -> {
      if (event.keyCode == SWT.ESC) {
        show(false);
      }
    });
    return text;
  }

  private void button(String key, Runnable action) {
    Button button = new Button(bar, SWT.PUSH);
    button.setText(Words.get(key));
    GridDataFactory.fillDefaults().applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
  }
}
