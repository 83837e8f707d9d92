package org.orsastudio.ui.views;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.report.section.Excerpts;
import org.orsastudio.ui.common.Choice;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.editor.Editors;
import org.orsastudio.ui.study.Computed;
import org.orsastudio.ui.study.Session;

/** The SCR tree of a scenario by year, above the explanation of the figure selected. */
public final class CapitalView {

  private static final String SCR = "scr";
  private static final List<String> LEADING = List.of("solvency_ratio", "own_funds");
  private static final int CELL_MARGINS = 10;
  private static final int LEAST_LABEL_WIDTH = 220;
  private static final int MOST_LABEL_WIDTH = 520;

  private final Session session;
  private final Choice scenario;
  private final Choice year;
  private final Tree tree;
  private final ExplanationTree explanation;
  private final Set<String> unfolded = new HashSet<>(Set.of(SCR, "bscr", "scr.market"));
  private final Map<String, TreeItem> rows = new HashMap<>();
  private String selected = SCR;
  private int yearWidth;

  @Inject
  public CapitalView(Composite parent, Session session, Editors editors) {
    this.session = session;
    ResultsPane pane = new ResultsPane(parent, session);
    Composite bar = pane.bar(2);
    scenario = new Choice(bar, Words.get("capital.scenario"), () -> this.session.computed().ifPresent(this::show));
    year = new Choice(bar, Words.get("capital.year"), this::explain);
    SashForm halves = new SashForm(pane.content(), SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(halves);
    tree = new Tree(halves, SWT.SINGLE | SWT.FULL_SELECTION);
    tree.setHeaderVisible(true);
    Clipboards.offer(tree);
    Tips.install(tree, point -> Optional.ofNullable(tree.getItem(point)).map(TreeItem::getText));
    tree.addListener(SWT.Resize, event -> fitLabels());
    halves.setBackground(Palette.RULE);
    explanation = new ExplanationTree(halves, pane.note(), session, editors);
    halves.setWeights(55, 45);
    listen();
    pane.follow(computed -> {
      Map<String, String> scenarios = new LinkedHashMap<>();
      computed.results().scenarios().forEach(each -> scenarios.put(each.name(), computed.excerpts().title(each)));
      scenario.offer(scenarios);
      Map<String, String> years = new LinkedHashMap<>();
      computed.excerpts().years().forEach(each -> years.put(each, each));
      year.offer(years);
      show(computed);
    });
  }

  private void listen() {
    tree.addListener(SWT.Expand, event -> unfolded.add(figureOf(event.item)));
    tree.addListener(SWT.Collapse, event -> unfolded.remove(figureOf(event.item)));
    tree.addListener(SWT.Selection, event -> {
      if (event.item != null && !figureOf(event.item).isEmpty()) {
        selected = figureOf(event.item);
        explain();
      }
    });
    // a click on a number explains that year's
    tree.addListener(SWT.MouseUp, event -> Stream.of(tree.getSelection()).forEach(row ->
        IntStream.range(1, tree.getColumnCount()).filter(column -> row.getBounds(column).contains(event.x, event.y))
            .forEach(column -> {
              year.choose(tree.getColumn(column).getText());
              explain();
            })));
  }

  private void show(Computed computed) {
    Excerpts excerpts = computed.excerpts();
    String top = tree.getTopItem() == null ? "" : figureOf(tree.getTopItem());
    tree.setRedraw(false);
    tree.removeAll();
    rows.clear();
    Stream.of(tree.getColumns()).forEach(TreeColumn::dispose);
    new TreeColumn(tree, SWT.LEFT).setText(excerpts.unit());
    excerpts.years().forEach(each -> new TreeColumn(tree, SWT.RIGHT).setText(each));
    LEADING.forEach(figure -> fill(new TreeItem(tree, SWT.NONE), computed, figure, excerpts.label(figure)));
    TreeItem root = new TreeItem(tree, SWT.NONE);
    module(root, computed, computed.results().capitalTree());
    root.setText(excerpts.label(SCR));
    Stream.of(tree.getItems()).forEach(row -> row.setFont(Palette.bold()));
    TreeItem others = new TreeItem(tree, SWT.NONE);
    others.setText(Words.get("capital.others"));
    others.setData("");
    computed.explainer().figures().stream().map(FigureDefinition::name).filter(figure -> !rows.containsKey(figure))
        .toList().forEach(figure -> fill(new TreeItem(others, SWT.NONE), computed, figure, excerpts.label(figure)));
    unfold(tree.getItems());
    fitYears();
    fitLabels();
    selected = rows.containsKey(selected) ? selected : SCR;
    tree.select(requireNonNull(rows.get(selected)));
    tree.setTopItem(rows.getOrDefault(top, tree.getItem(0)));
    tree.setRedraw(true);
    explain();
  }

  /** To the longest number. Packing would stretch the last column. */
  private void fitYears() {
    String longest = rows.values().stream()
        .flatMap(row -> IntStream.range(1, tree.getColumnCount()).mapToObj(row::getText))
        .max(Comparator.comparingInt(String::length)).orElse("");
    GC measure = new GC(tree);
    measure.setFont(Palette.bold());
    yearWidth = CELL_MARGINS + Math.max(measure.textExtent(longest).x, measure.textExtent("199.9%").x);
    measure.dispose();
    Stream.of(tree.getColumns()).skip(1).forEach(column -> column.setWidth(yearWidth));
  }

  private void fitLabels() {
    if (tree.getColumnCount() > 0) {
      int spare = tree.getClientArea().width - (tree.getColumnCount() - 1) * yearWidth;
      tree.getColumn(0).setWidth(Math.max(LEAST_LABEL_WIDTH, Math.min(MOST_LABEL_WIDTH, spare)));
    }
  }

  private void unfold(TreeItem[] items) {
    for (TreeItem row : items) {
      if (unfolded.contains(figureOf(row))) {
        row.setExpanded(true);
        unfold(row.getItems());
      }
    }
  }

  private void module(TreeItem row, Computed computed, CapitalNode node) {
    String label = computed.excerpts().label(node);
    boolean assessed = node.notAssessedBecause().isEmpty();
    fill(row, computed, node.figure(), assessed ? label : Words.get("capital.not_assessed", label));
    if (assessed) {
      node.children().forEach(child -> module(new TreeItem(row, SWT.NONE), computed, child));
    } else {
      row.setForeground(Palette.GREY);
    }
  }

  private void fill(TreeItem row, Computed computed, String figure, String label) {
    rows.put(figure, row);
    row.setData(figure);
    row.setText(label);
    ScenarioResult values = computed.results().scenarios().get(scenario.index());
    for (int planYear = 0; planYear <= computed.results().horizon(); planYear++) {
      Cell cell = computed.excerpts().cell(figure, values.value(figure, planYear));
      row.setText(planYear + 1, cell.text());
      if (cell.tone() == Tone.BAD) {
        row.setForeground(planYear + 1, Palette.ink(Tone.BAD));
      }
    }
  }

  private void explain() {
    session.computed().ifPresent(computed -> explanation.show(computed, selected, scenario.key(), year.index()));
  }

  private static String figureOf(Widget row) {
    return (String) row.getData();
  }

  @Focus
  void focus() {
    tree.setFocus();
  }
}
