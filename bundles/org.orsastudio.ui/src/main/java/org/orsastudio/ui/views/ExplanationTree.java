package org.orsastudio.ui.views;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Heading;
import org.orsastudio.engine.explain.Origin;
import org.orsastudio.explain.Wording;
import org.orsastudio.report.section.Excerpts;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.editor.Editors;
import org.orsastudio.ui.study.Background;
import org.orsastudio.ui.study.Computed;
import org.orsastudio.ui.study.Session;

/** A figure's formula and its parts, unfolded on demand down to the inputs, whose lines a double click opens. */
final class ExplanationTree {

  private static final int VALUE_WIDTH = 116;
  private static final int NOTE_HEIGHT = 64;

  /** What a row shows, read off its part in the background. */
  private record Line(
      Explanation part, List<String> cells, String details, Optional<Location> source, boolean hasParts,
          boolean faulty) {
  }

  private record Subject(Computed computed, String figure, String scenario, int year) {
  }

  private final Tree tree;
  private final Label note;
  private final Session session;
  // An explanation serves one thread at a time, and its first part costs a projection.
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  // Outlives a save, so that an input's effect can be watched where it enters.
  private final Set<String> unfolded = new HashSet<>();
  private @Nullable Subject subject;
  private int shown;

  ExplanationTree(Composite parent, Label note, Session session, Editors editors) {
    this.note = note;
    // of one height, so that the rows do not move under the pointer
    ((GridData) note.getLayoutData()).heightHint = NOTE_HEIGHT;
    this.session = session;
    tree = new Tree(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    tree.setHeaderVisible(true);
    List<String> heads = List.of("item", "value", "source");
    for (int index = 0; index < heads.size(); index++) {
      TreeColumn column = new TreeColumn(tree, index == 1 ? SWT.RIGHT : SWT.LEFT);
      column.setText(Words.get("explanation." + heads.get(index)));
    }
    tree.addListener(SWT.Resize, event -> {
      int text = Math.max(2 * VALUE_WIDTH, tree.getClientArea().width - VALUE_WIDTH);
      tree.getColumn(0).setWidth(text * 2 / 3);
      tree.getColumn(1).setWidth(VALUE_WIDTH);
      tree.getColumn(2).setWidth(text / 3);
    });
    Tips.install(tree, point -> lineOf(tree.getItem(point)).map(Line::details));
    Clipboards.offer(tree);
    tree.addListener(SWT.Expand, event -> load((TreeItem) event.item));
    tree.addListener(SWT.Collapse, event -> unfolded.remove(path((TreeItem) event.item)));
    tree.addListener(SWT.Selection, event -> lineOf(event.item).ifPresent(line -> describe(line.details())));
    tree.addListener(SWT.DefaultSelection, event -> lineOf(event.item).ifPresent(line -> line.source()
        .ifPresentOrElse(editors::reveal, () -> toggle((TreeItem) event.item))));
    tree.addListener(SWT.Dispose, event -> worker.shutdownNow());
  }

  void show(Computed computed, String figure, String scenario, int year) {
    Subject asked = new Subject(computed, figure, scenario, year);
    if (asked.equals(subject)) {
      return;
    }
    subject = asked;
    shown++;
    tree.removeAll();
    describe(Words.get("results.computing"));
    fetch(() -> List.of(line(computed, "", computed.explainer().explain(figure, scenario, year))), lines -> {
      TreeItem root = new TreeItem(tree, SWT.NONE);
      fill(root, lines.get(0));
      describe(lines.get(0).details() + "\n" + Words.get("explanation.hint"));
      toggle(root);
    });
  }

  private void toggle(TreeItem row) {
    if (row.getExpanded()) {
      unfolded.remove(path(row));
    } else {
      load(row);
    }
    row.setExpanded(!row.getExpanded());
  }

  /** A row that has parts holds one blank row until they are known. */
  private void load(TreeItem row) {
    unfolded.add(path(row));
    if (row.getItemCount() == 0 || row.getItem(0).getData() != null) {
      return;
    }
    TreeItem blank = row.getItem(0);
    blank.setData("");
    Computed computed = requireNonNull(subject).computed();
    Explanation whole = lineOf(row).orElseThrow().part();
    fetch(() -> whole.parts().stream()
        .map(part -> line(computed, part.inFormula() ? part.symbol() + "   " : "", part.explanation())).toList(),
            lines -> {
          lines.forEach(line -> fill(new TreeItem(row, SWT.NONE), line));
          blank.dispose();
          Stream.of(row.getItems()).filter(part -> unfolded.contains(path(part))).forEach(this::toggle);
        });
  }

  /** The answer is dropped if another figure has been chosen meanwhile. */
  private void fetch(Supplier<List<Line>> question, Consumer<List<Line>> answer) {
    int asked = shown;
    Display display = tree.getDisplay();
    Consumer<Runnable> reply = action -> Background.post(display, () -> {
      if (!tree.isDisposed() && shown == asked) {
        action.run();
      }
    });
    worker.execute(() -> {
      try {
        List<Line> lines = question.get();
        reply.accept(() -> answer.accept(lines));
      } catch (RuntimeException | LinkageError | StackOverflowError fault) {
        reply.accept(() -> describe(Background.describe(session.installation(), fault)));
      }
    });
  }

  private static Line line(Computed computed, String symbol, Explanation part) {
    Heading heading = part.heading();
    Excerpts excerpts = computed.excerpts();
    String label = heading.name().filter(computed::defines).map(excerpts::label)
        .orElseGet(() -> excerpts.phrase(heading.label()));
    String when = heading.year().isEmpty() ? ""
        : ", " + (computed.results().valuationDate().getYear() + heading.year().getAsInt());
    Optional<Location> source = part.origin().map(Origin::location);
    String details = String.join("\n", Wording.details(part)).replace(computed.folder() + File.separator, "");
    String value = part.kind() == Explanation.Kind.MISSING ? "–" : Words.localise(Wording.value(part));
    return new Line(part, List.of(symbol + label + when, value, source.map(Sources::place).orElse(details)),
        Wording.title(part) + "\n" + details, source, !part.parts().isEmpty(),
        part.kind() == Explanation.Kind.MISMATCH);
  }

  private static void fill(TreeItem row, Line line) {
    row.setData(line);
    row.setText(line.cells().toArray(String[]::new));
    row.setForeground(
        2, line.faulty() ? Palette.ink(Tone.BAD) : line.source().isPresent() ? Palette.BLUE : Palette.GREY);
    if (line.hasParts()) {
      new TreeItem(row, SWT.NONE).setText("…");
    }
  }

  private static String path(TreeItem row) {
    return (row.getParentItem() == null ? "" : path(row.getParentItem()) + "\n") + row.getText();
  }

  private void describe(String text) {
    note.setText(Words.literal(text));
  }

  private static Optional<Line> lineOf(@Nullable Widget row) {
    return row != null && row.getData() instanceof Line line ? Optional.of(line) : Optional.empty();
  }
}
