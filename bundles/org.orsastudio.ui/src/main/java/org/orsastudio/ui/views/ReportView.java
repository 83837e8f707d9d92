package org.orsastudio.ui.views;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.ui.common.Choice;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.page.Page;
import org.orsastudio.ui.study.Computed;
import org.orsastudio.ui.study.Session;

/** Any section of the report, as it would be exported. */
public final class ReportView {

  private final Session session;
  private final Choice section;
  private final Page page;

  @Inject
  public ReportView(Composite parent, Session session) {
    this.session = session;
    ResultsPane pane = new ResultsPane(parent, session);
    section = new Choice(pane.bar(1), Words.get("report.section"), this::turn);
    page = pane.page();
    pane.follow(computed -> {
      Map<String, String> headings = new LinkedHashMap<>();
      Stream.concat(computed.excerpts().ids().stream(), computed.excerpts().plugInIds().stream())
          .forEach(id -> headings.put(id, computed.excerpts().heading(id)));
      section.offer(headings);
      show(computed);
    });
  }

  private void turn() {
    session.computed().ifPresent(this::show);
    page.toTop();
  }

  private void show(Computed computed) {
    List<Block> blocks = new ArrayList<>(SectionView.section(session, computed, section.key()));
    if (blocks.isEmpty()) {
      blocks.add(Paragraph.of(Words.get("report.empty")));
    }
    if (computed.awaitsSimulation() || computed.awaitsAnalyses()) {
      blocks.add(0, new Paragraph(Words.get("report.awaits_run"), Tone.CAUTION));
    }
    page.show(blocks);
  }

  @Focus
  void focus() {
    page.control().setFocus();
  }
}
