package org.orsastudio.ui.shell;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Icons;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Preferences;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.study.Session;

/** What the window shows until a study is open. */
public final class WelcomePage {

  private static final int WIDTH = 720;

  private final Composite column;

  @Inject
  public WelcomePage(Composite parent, Session session, Studies studies, Preferences preferences) {
    parent.setBackground(Palette.WHITE);
    parent.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().applyTo(parent);
    column = new Composite(parent, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, true).hint(WIDTH, SWT.DEFAULT)
        .applyTo(column);
    GridLayoutFactory.fillDefaults().spacing(0, 28).applyTo(column);
    masthead();

    Composite buttons = row(column, 2, true);
    button(buttons, "new_study", "new_study", () -> studies.create(Optional.empty()));
    button(buttons, "open_study", "folder", studies::browse);
    Composite steps = row(column, 3, true);
    Stream.of("describe", "explore", "report").forEach(step -> {
      Composite cell = row(steps, 1, true);
      label(cell, Words.get("welcome." + step), Palette.font(1, SWT.BOLD), Palette.NAVY);
      label(cell, Words.get("welcome." + step + ".text"), Palette.plain(), Palette.GREY);
    });
    Composite recent = row(column, 1, true);
    session.follow(Session.Topic.STUDY, parent, () -> listRecent(recent, preferences.recent(), studies));
  }

  private void masthead() {
    Composite masthead = row(column, 2, false);
    new Label(masthead, SWT.NONE).setImage(Icons.get("logo"));
    Composite names = row(masthead, 1, true);
    label(names, Dialogs.PRODUCT, Palette.font(12, SWT.BOLD), Palette.NAVY);
    label(names, Words.get("welcome.purpose"), Palette.font(2, SWT.NORMAL), Palette.GREY);
  }

  private void listRecent(Composite list, List<Path> entries, Studies studies) {
    Stream.of(list.getChildren()).forEach(Control::dispose);
    if (!entries.isEmpty()) {
      label(list, Words.get("welcome.recent"), Palette.font(1, SWT.BOLD), Palette.NAVY);
    }
    for (Path entry : entries) {
      Label link = label(list, Words.literal(String.valueOf(entry.endsWith(Studies.ENTRY) ? entry.getParent() : entry)),
          Palette.plain(), Palette.BLUE);
      link.setCursor(link.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      link.addListener(SWT.MouseUp, event -> link.getDisplay().asyncExec(() -> studies.open(entry)));
    }
    column.getParent().layout(true, true);
  }

  private static Composite row(Composite parent, int columns, boolean equal) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).equalWidth(equal).spacing(20, 4).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    return row;
  }

  private static Label label(Composite parent, String text, Font font, Color colour) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(text);
    label.setFont(font);
    label.setForeground(colour);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    return label;
  }

  private static void button(Composite parent, String name, String icon, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(Words.get("welcome." + name));
    button.setImage(Icons.get(icon));
    button.setFont(Palette.font(1, SWT.NORMAL));
    GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 52).applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
  }

  @Focus
  void focus() {
    column.setFocus();
  }
}
