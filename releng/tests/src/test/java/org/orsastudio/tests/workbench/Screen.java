package org.orsastudio.tests.workbench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;

/** The widgets that a user can see, for the {@link Robot}. Those of the newest window come first. */
record Screen(Display display) {

  /** Under this key a drawn block keeps the text that Copy gives. */
  private static final String COPY = "org.orsastudio.ui.common.Clipboards";

  Shell window() {
    return Stream.of(display.getShells()).filter(shell -> shell.getMenuBar() != null).findFirst().orElseThrow();
  }

  StyledText editor() {
    return inside(window()).filter(StyledText.class::isInstance).map(StyledText.class::cast).findFirst().orElseThrow();
  }

  String text() {
    return widgets().map(Screen::textOf).filter(text -> !text.isBlank()).collect(Collectors.joining("\n"));
  }

  /** Something that can be clicked. */
  Widget labelled(String label) {
    return widgets().filter(widget -> textOf(widget).equals(label))
        .filter(widget -> widget instanceof CTabItem || widget instanceof ToolItem tool && tool.isEnabled()
            || (widget instanceof Button || widget instanceof Label) && ((Control) widget).isEnabled())
        .findFirst().orElseThrow(() -> new NoSuchElementException(label));
  }

  /** The field that follows a label. */
  <T> T after(String label, Class<T> type) {
    return widgets().dropWhile(widget -> !(widget instanceof Label && textOf(widget).startsWith(label)))
        .filter(type::isInstance).map(type::cast).findFirst().orElseThrow(() -> new NoSuchElementException(label));
  }

  /** By the head of its first column. */
  Tree tree(String head) {
    return widgets().filter(Tree.class::isInstance).map(Tree.class::cast)
        .filter(tree -> tree.getColumnCount() > 0 && tree.getColumn(0).getText().equals(head)).findFirst()
            .orElseThrow();
  }

  Item row(String text) {
    return (Item) widgets().filter(widget -> widget instanceof TreeItem || widget instanceof TableItem)
        .filter(row -> textOf(row).contains(text)).findFirst().orElseThrow(() -> new NoSuchElementException(text));
  }

  /** Without its mnemonic and its keys. */
  static String plain(String label) {
    return label.replaceAll("&(.)", "$1").replaceFirst("\t.*", "");
  }

  private Stream<Widget> widgets() {
    List<Shell> shells = new ArrayList<>(List.of(display.getShells()));
    shells.sort(Comparator.comparing(shell -> shell.getParent() == null));
    return shells.stream().flatMap(Screen::inside);
  }

  private static Stream<Widget> inside(Widget widget) {
    if (widget instanceof Control control && !control.isVisible()) {
      return Stream.empty();
    }
    Widget[] items = {};
    if (widget instanceof Table table) {
      items = table.getItems();
    } else if (widget instanceof Tree tree) {
      items = tree.getItems();
    } else if (widget instanceof TreeItem row && row.getExpanded()) {
      items = row.getItems();
    } else if (widget instanceof ToolBar bar) {
      items = bar.getItems();
    } else if (widget instanceof CTabFolder folder) {
      items = folder.getItems();
    }
    Widget[] children = widget instanceof Composite parent ? parent.getChildren() : new Widget[0];
    return Stream.concat(Stream.of(widget), Stream.of(items, children).flatMap(Stream::of).flatMap(Screen::inside));
  }

  private static String textOf(Widget widget) {
    if (widget instanceof TableItem row) {
      return cells(row.getParent().getColumnCount(), row::getText);
    } else if (widget instanceof TreeItem row) {
      return cells(row.getParent().getColumnCount(), row::getText);
    } else if (widget instanceof Item item) {
      return plain(item.getText());
    } else if (widget instanceof Label label) {
      return plain(label.getText());
    } else if (widget instanceof CLabel label) {
      return Objects.toString(label.getText(), "");
    } else if (widget instanceof Button button) {
      return plain(button.getText());
    } else if (widget instanceof Text text) {
      return text.getText();
    } else if (widget instanceof StyledText text) {
      return text.getText();
    } else if (widget instanceof Combo combo) {
      return combo.getText();
    } else if (widget instanceof Shell shell) {
      return shell.getText();
    }
    return widget instanceof Canvas && widget.getData(COPY) instanceof Supplier<?> text ? text.get().toString() : "";
  }

  private static String cells(int columns, IntFunction<String> cell) {
    return IntStream.range(0, Math.max(1, columns)).mapToObj(cell).collect(Collectors.joining("\t"));
  }
}
