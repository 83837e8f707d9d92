package org.orsastudio.ui.views;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.Reserves;
import org.orsastudio.reserving.Triangle;
import org.orsastudio.ui.common.Choice;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.study.Session;

/** A book's claims triangle with its development factors, as the projection uses them. */
public final class TriangleView {

  private static final int FACTOR_DECIMALS = 4;

  private final Choice book;
  private final Choice mode;
  private final Table table;
  private final Label note;
  private Map<String, BookTriangle> triangles = Map.of();

  @Inject
  public TriangleView(Composite parent, Session session) {
    ResultsPane pane = new ResultsPane(parent, session);
    Composite bar = pane.bar(2);
    book = new Choice(bar, Words.get("triangle.book"), this::show);
    mode = new Choice(bar, Words.get("triangle.show"), this::show);
    Map<String, String> modes = new LinkedHashMap<>();
    Stream.of("amounts", "links").forEach(key -> modes.put(key, Words.get("triangle." + key)));
    mode.offer(modes);
    table = new Table(pane.content(), SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table);
    Clipboards.offer(table);
    note = pane.note();
    pane.follow(computed -> {
      triangles = BookTriangle.all(computed.results().study(), session.installation().catalog());
      Map<String, String> titles = new LinkedHashMap<>();
      triangles.forEach((name, triangle) -> titles.put(name, triangle.title()));
      book.offer(titles);
      show();
    });
  }

  private void show() {
    table.setRedraw(false);
    table.removeAll();
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    BookTriangle shown = triangles.get(book.key());
    if (shown == null) {
      note.setText(Words.get("triangle.none"));
    } else {
      column("triangle.origin", SWT.LEFT);
      if (mode.key().equals("links")) {
        links(shown.factors());
      } else {
        amounts(shown.factors(), shown.reserves());
      }
      note.setText(Words.literal(Words.get("triangle." + mode.key() + ".note",
          Sources.place(shown.factors().triangle().location()),
          Words.get(shown.reserves() instanceof ChainLadder ? "triangle.chain_ladder" : "triangle.bornhuetter"),
          Words.number(shown.reserves().totalReserve(), decimals(shown.reserves())))));
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    table.setRedraw(true);
    table.getParent().layout(true, true);
  }

  private void amounts(ChainLadder factors, Reserves reserves) {
    Triangle triangle = factors.triangle();
    int periods = triangle.developmentCount();
    IntStream.rangeClosed(1, periods).forEach(period -> new TableColumn(table, SWT.RIGHT).setText("" + period));
    column("triangle.ultimate", SWT.RIGHT);
    column("triangle.reserve", SWT.RIGHT);
    int decimals = decimals(reserves);
    for (int origin = 0; origin < triangle.originCount(); origin++) {
      TableItem row = row(triangle.origin(origin), false);
      for (int period = 0; period < triangle.observed(origin); period++) {
        row.setText(period + 1, Words.number(triangle.cumulative(origin, period), decimals));
      }
      row.setBackground(triangle.observed(origin), Palette.of(0xDCEAF6));
      row.setText(periods + 1, Words.number(reserves.ultimate(origin), decimals));
      row.setText(periods + 2, Words.number(reserves.reserve(origin), decimals));
    }
    TableItem total = row(Words.get("triangle.total"), true);
    total.setText(periods + 1, Words.number(reserves.totalUltimate(), decimals));
    total.setText(periods + 2, Words.number(reserves.totalReserve(), decimals));
    factorRows(factors);
  }

  private static int decimals(Reserves reserves) {
    return Math.abs(reserves.totalLatest()) < 1e3 * reserves.triangle().originCount() ? 2 : 0;
  }

  private void links(ChainLadder factors) {
    Triangle triangle = factors.triangle();
    IntStream.rangeClosed(1, factors.steps())
        .forEach(period -> new TableColumn(table, SWT.RIGHT).setText(period + " → " + (period + 1)));
    column("triangle.tail", SWT.RIGHT);
    IntStream.range(0, triangle.originCount()).forEach(origin -> row(triangle.origin(origin), false));
    for (int from = 0; from < factors.steps(); from++) {
      for (int origin = 0; origin < triangle.originCount() && triangle.observed(origin) > from + 1; origin++) {
        double before = triangle.cumulative(origin, from);
        String ratio = before == 0 ? "–"
            : Words.number(triangle.cumulative(origin, from + 1) / before, FACTOR_DECIMALS);
        table.getItem(origin)
            .setText(from + 1, factors.exclusions().contains(origin, from) ? "(" + ratio + ")" : ratio);
      }
    }
    factorRows(factors);
  }

  /** Under each period, the factor that leaves it; under the last, the tail. */
  private void factorRows(ChainLadder factors) {
    TableItem single = row(Words.get("triangle.factor"), true);
    TableItem product = row(Words.get("triangle.to_ultimate"), true);
    double[] steps = factors.factors();
    for (int from = 0; from <= steps.length; from++) {
      single.setText(from + 1, Words.number(from < steps.length ? steps[from] : factors.tailFactor(), FACTOR_DECIMALS));
      product.setText(from + 1, Words.number(factors.toUltimate(from), FACTOR_DECIMALS));
    }
  }

  private void column(String key, int alignment) {
    new TableColumn(table, alignment).setText(Words.get(key));
  }

  private TableItem row(String label, boolean summary) {
    TableItem row = new TableItem(table, SWT.NONE);
    row.setText(label);
    if (summary) {
      row.setFont(Palette.bold());
      row.setBackground(Palette.PANEL);
    }
    return row;
  }

  @Focus
  void focus() {
    table.setFocus();
  }
}
