package org.orsastudio.ui.views;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.KeyFigures;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.report.section.Excerpts;
import org.orsastudio.ui.common.Choice;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.page.Page;
import org.orsastudio.ui.study.Computed;
import org.orsastudio.ui.study.Session;

/** The solvency ratio, or any other figure, by year and scenario and on the simulated paths. */
public final class SolvencyView {

  private static final List<String> KEY_FIGURES = List.of("solvency_ratio", "own_funds", "scr");

  private final Session session;
  private final Choice figure;
  private final Page page;

  @Inject
  public SolvencyView(Composite parent, Session session) {
    this.session = session;
    ResultsPane pane = new ResultsPane(parent, session);
    figure = new Choice(pane.bar(1), Words.get("figure"), () -> this.session.computed().ifPresent(this::show));
    page = pane.page();
    pane.follow(computed -> {
      figure.offer(Figures.labels(computed, KEY_FIGURES));
      show(computed);
    });
  }

  private void show(Computed computed) {
    Excerpts excerpts = computed.excerpts();
    List<Block> blocks = new ArrayList<>(List.of(keyFigures(computed)));
    blocks.addAll(excerpts.byScenario(figure.key()));
    List<Block> fan = excerpts.fan(figure.key());
    if (!fan.isEmpty()) {
      blocks.add(new Heading(Heading.Level.SUBSECTION, excerpts.heading("simulation")));
      blocks.addAll(fan);
    } else if (computed.awaitsSimulation()) {
      blocks.add(Paragraph.footnote(Words.get("results.run_for_fan")));
    }
    page.show(blocks);
  }

  private static KeyFigures keyFigures(Computed computed) {
    Excerpts excerpts = computed.excerpts();
    ScenarioResult central = computed.results().scenarios().get(0);
    return new KeyFigures(KEY_FIGURES.stream().map(name -> {
      Cell cell = excerpts.cell(name, central.value(name, 0));
      String when = excerpts.years().get(0) + (name.equals(KEY_FIGURES.get(0)) ? "" : ", " + excerpts.unit());
      return new KeyFigures.Figure(excerpts.label(name) + "\n" + when, cell.text(), cell.tone());
    }).toList());
  }

  @Focus
  void focus() {
    page.control().setFocus();
  }
}
