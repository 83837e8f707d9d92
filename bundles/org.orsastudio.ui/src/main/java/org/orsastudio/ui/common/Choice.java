package org.orsastudio.ui.common;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A labelled drop-down list that keeps its choice, by key, when its entries are replaced. */
public final class Choice {

  private final Combo combo;
  private List<String> keys = List.of();

  /** Takes two cells of the parent's grid. */
  public Choice(Composite parent, String label, Runnable changed) {
    new Label(parent, SWT.NONE).setText(label);
    combo = new Combo(parent, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(combo);
    combo.addListener(SWT.Selection, event -> changed.run());
  }

  /** The entries are the labels by key, in order. */
  public void offer(Map<String, String> entries) {
    int kept = Math.max(0, List.copyOf(entries.keySet()).indexOf(key()));
    keys = List.copyOf(entries.keySet());
    String[] labels = entries.values().toArray(String[]::new);
    if (!Arrays.equals(labels, combo.getItems())) {
      combo.setItems(labels);
    }
    combo.select(kept);
    combo.setEnabled(!keys.isEmpty());
  }

  public void choose(String key) {
    combo.select(keys.indexOf(key));
  }

  /** The place of the choice among the entries; 0 if there is none. */
  public int index() {
    return Math.max(0, combo.getSelectionIndex());
  }

  /** Empty if there are no entries. */
  public String key() {
    return keys.isEmpty() ? "" : keys.get(index());
  }
}
