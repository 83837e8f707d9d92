package org.orsastudio.tests.workbench;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/**
 * Runs inside the workbench, as a plug-in that {@link Studio} packs. It knows nothing of the product's classes: it
 * finds widgets by the text that a user sees, and types through the window system. It takes one order a line on
 * standard input, and answers on standard output.
 */
public final class Robot {

  static final String ANSWER = "robot:";
  static final String REFUSED = "refused: ";

  private final Thread main = Thread.currentThread();

  public Robot() {
    Thread listener = new Thread(this::listen, "robot");
    listener.setDaemon(true);
    listener.start();
  }

  private void listen() {
    // the product keeps System.out from plug-ins
    PrintStream answers = new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines().forEach(line -> {
      String[] order = URLDecoder.decode(line, StandardCharsets.UTF_8).split("\t", -1);
      String answer;
      try {
        Display display = Optional.ofNullable(Display.findDisplay(main)).orElseThrow();
        answer = display.syncCall(() -> obey(display, order));
      } catch (RuntimeException failure) {
        answer = REFUSED + failure;
      }
      answers.println(ANSWER + URLEncoder.encode(answer, StandardCharsets.UTF_8));
    });
  }

  private static String obey(Display display, String... order) {
    Screen screen = new Screen(display);
    switch (order[0]) {
      case "read" -> {
        return screen.text();
      }
      case "underlined" -> {
        StyledText editor = screen.editor();
        return Stream.of(editor.getStyleRanges())
            .filter(range -> range.underline && range.underlineStyle == SWT.UNDERLINE_SQUIGGLE)
            .map(range -> editor.getTextRange(range.start, range.length)).collect(Collectors.joining());
      }
      case "selected" -> {
        StyledText editor = screen.editor();
        boolean inView = editor.getClientArea().contains(editor.getLocationAtOffset(editor.getSelection().x));
        return inView ? editor.getSelectionText() : "";
      }
      case "menus" -> {
        return menus(screen.window().getMenuBar());
      }
      case "menu" -> menu(screen.window().getMenuBar(), List.of(order).subList(1, order.length));
      case "click" -> click(screen.labelled(order[1]));
      case "fill" -> screen.after(order[1], Text.class).setText(order[2]);
      case "choose" -> choose(screen.after(order[1], Combo.class), order[2]);
      case "select" -> pick(screen.row(order[1]), SWT.Selection);
      case "open" -> pick(screen.row(order[1]), SWT.DefaultSelection);
      case "unfold" -> {
        unfold(screen.tree(order[1]).getItems());
        return screen.text();
      }
      case "mark" -> mark(screen.editor(), order[1], order[2]);
      case "press" -> press(display, Integer.parseInt(order[1]), Integer.parseInt(order[2]));
      default -> throw new IllegalArgumentException(order[0]);
    }
    return "";
  }

  private static String menus(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    String entries = Stream.of(menu.getItems()).filter(item -> !item.getText().isEmpty())
        .map(item -> Screen.plain(item.getText()) + "\n" + (item.getMenu() == null ? "" : menus(item.getMenu())))
        .collect(Collectors.joining());
    menu.notifyListeners(SWT.Hide, new Event());
    return entries;
  }

  private static void menu(Menu menu, List<String> path) {
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem item = Stream.of(menu.getItems())
        .filter(entry -> Screen.plain(entry.getText()).equals(path.get(0)) && entry.isEnabled()).findFirst()
            .orElseThrow();
    if (path.size() > 1) {
      menu(item.getMenu(), path.subList(1, path.size()));
    } else {
      later(item, SWT.Selection, null);
    }
    menu.notifyListeners(SWT.Hide, new Event());
  }

  private static void click(Widget widget) {
    if (widget instanceof CTabItem tab) {
      tab.getParent().setSelection(tab);
      later(tab.getParent(), SWT.Selection, tab);
      return;
    }
    if (widget instanceof Button button && (button.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
      button.setSelection((button.getStyle() & SWT.RADIO) != 0 || !button.getSelection());
    }
    later(widget, widget instanceof Label ? SWT.MouseUp : SWT.Selection, null);
  }

  private static void choose(Combo combo, String entry) {
    combo.select(IntStream.range(0, combo.getItemCount()).filter(index -> combo.getItem(index).contains(entry))
        .findFirst().orElseThrow());
    later(combo, SWT.Selection, null);
  }

  private static void pick(Item row, int type) {
    Control parent;
    if (row instanceof TreeItem item) {
      item.getParent().setSelection(item);
      parent = item.getParent();
    } else {
      ((TableItem) row).getParent().setSelection((TableItem) row);
      parent = ((TableItem) row).getParent();
    }
    later(parent, type, row);
  }

  /** One more level. */
  private static void unfold(TreeItem... rows) {
    for (TreeItem row : rows) {
      if (row.getExpanded()) {
        unfold(row.getItems());
      } else if (row.getItemCount() > 0) {
        Event event = new Event();
        event.item = row;
        row.getParent().notifyListeners(SWT.Expand, event);
        row.setExpanded(true);
      }
    }
  }

  /** Selects a text that follows another. */
  private static void mark(StyledText editor, String before, String text) {
    int start = editor.getText().indexOf(before + text);
    if (start < 0) {
      throw new NoSuchElementException(before + text);
    }
    editor.getShell().forceActive();
    editor.setFocus();
    editor.setSelection(start + before.length(), start + before.length() + text.length());
    if (editor.getDisplay().getFocusControl() != editor) {
      throw new IllegalStateException("the editor has no focus yet");
    }
  }

  private static void press(Display display, int modifier, int key) {
    int[] keys = modifier == 0 ? new int[] {key} : new int[] {modifier, key};
    IntStream.of(keys).forEach(each -> post(display, SWT.KeyDown, each));
    IntStream.range(0, keys.length).forEach(index -> post(display, SWT.KeyUp, keys[keys.length - 1 - index]));
  }

  private static void post(Display display, int type, int key) {
    Event event = new Event();
    event.type = type;
    event.keyCode = key;
    event.character = key <= Character.MAX_VALUE ? (char) key : 0;
    if (!display.post(event)) {
      throw new IllegalStateException("the key was not sent");
    }
  }

  /** After the answer, since the listener may open a dialog and wait in it. */
  private static void later(Widget widget, int type, Widget item) {
    Event event = new Event();
    event.item = item;
    widget.getDisplay().asyncExec(() -> widget.notifyListeners(type, event));
  }
}
