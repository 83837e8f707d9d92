package org.orsastudio.ui.editor;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.orsastudio.ide.OutlineItem;

/** The declarations of the file in front. Choosing one goes to it. */
public final class OutlineView {

  private final Tree tree;
  private List<OutlineItem> shown = List.of();

  @Inject
  public OutlineView(Composite parent, Editors editors) {
    tree = new Tree(parent, SWT.SINGLE);
    tree.addListener(SWT.Selection, event -> {
      if (event.item != null && event.item.getData() instanceof OutlineItem item) {
        editors.active().ifPresent(editor -> editor.select(item.nameSpan()));
      }
    });
    editors.follow(tree, () -> show(editors.active().filter(Editor::isSource)
        .map(editor -> editors.service().outline(editor.path())).orElse(List.of())));
  }

  private void show(List<OutlineItem> items) {
    if (items.equals(shown)) {
      return;
    }
    shown = items;
    Set<String> unfolded =
        Stream.of(tree.getItems()).filter(TreeItem::getExpanded).map(Item::getText).collect(Collectors.toSet());
    tree.removeAll();
    for (OutlineItem item : items) {
      TreeItem row = new TreeItem(tree, SWT.NONE);
      fill(row, item);
      row.setExpanded(unfolded.contains(row.getText()));
    }
  }

  private static void fill(TreeItem row, OutlineItem item) {
    row.setText(item.keyword().equals(item.name()) ? item.name() : (item.keyword() + " " + item.name()).strip());
    row.setData(item);
    item.children().forEach(child -> fill(new TreeItem(row, SWT.NONE), child));
  }

  @Focus
  void focus() {
    tree.setFocus();
  }
}
