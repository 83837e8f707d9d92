package org.orsastudio.ui.common;

import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;

/** Copying from whatever has the focus. Tables are copied with tabs between cells, as spreadsheets paste them. */
public final class Clipboards {

  private static final String TEXT = Clipboards.class.getName();
  private static final Pattern FORMULA = Pattern.compile("[=@].*|[+-].*[\\p{L}(].*");

  private Clipboards() {
  }

  /** Gives a control the text that Copy takes from it, and a context menu to do so. */
  public static void offer(Control control, Supplier<String> text) {
    control.setData(TEXT, text);
    Menu menu = new Menu(control);
    Dialogs.item(menu, "action.copy", () -> copy(control));
    control.setMenu(menu);
  }

  public static void offer(Table table) {
    offer(table, () -> Stream.concat(Stream.of(row(Stream.of(table.getColumns()).map(Item::getText))),
        Stream.of(table.getItems())
            .map(item -> row(IntStream.range(0, table.getColumnCount()).mapToObj(item::getText))))
        .collect(Collectors.joining("\n")));
  }

  /** What is unfolded is copied. */
  public static void offer(Tree tree) {
    offer(tree, () -> Stream.concat(Stream.of(row(Stream.of(tree.getColumns()).map(Item::getText))),
        rows(tree.getItems(), tree.getColumnCount())).collect(Collectors.joining("\n")));
  }

  private static Stream<String> rows(TreeItem[] items, int columns) {
    return Stream.of(items).flatMap(item -> Stream.concat(
        Stream.of(row(IntStream.range(0, columns).mapToObj(item::getText))),
        item.getExpanded() ? rows(item.getItems(), columns) : Stream.empty()));
  }

  /** Users' text stays text: a spreadsheet must not run a title as a formula. */
  public static String row(Stream<String> cells) {
    return cells.map(cell -> cell.replaceAll("[\t\r\n]+", " ").strip())
        .map(cell -> FORMULA.matcher(cell).matches() ? "'" + cell : cell.replaceFirst("^−", "-"))
        .collect(Collectors.joining("\t"));
  }

  public static void copy(@Nullable Control control) {
    if (control instanceof StyledText text) {
      text.copy();
    } else if (control instanceof Text text) {
      text.copy();
    } else if (control != null && control.getData(TEXT) instanceof Supplier<?> source
        && source.get() instanceof String text && !text.isEmpty()) {
      Clipboard clipboard = new Clipboard(control.getDisplay());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  public static void cut(@Nullable Control control) {
    if (control instanceof StyledText text) {
      text.cut();
    } else if (control instanceof Text text) {
      text.cut();
    }
  }

  public static void paste(@Nullable Control control) {
    if (control instanceof StyledText text) {
      text.paste();
    } else if (control instanceof Text text) {
      text.paste();
    }
  }

  public static void selectAll(@Nullable Control control) {
    if (control instanceof StyledText text) {
      text.selectAll();
    } else if (control instanceof Text text) {
      text.selectAll();
    }
  }
}
