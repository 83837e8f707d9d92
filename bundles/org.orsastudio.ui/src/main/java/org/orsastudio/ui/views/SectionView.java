package org.orsastudio.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.widgets.Composite;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.report.section.Excerpts;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.page.Page;
import org.orsastudio.ui.study.Background;
import org.orsastudio.ui.study.Computed;
import org.orsastudio.ui.study.Session;

/** A view that shows sections of the report. */
abstract class SectionView {

  private final Page page;

  /**
   * Shows the sections whose ids the function gives.
   *
   * @param name keys the wording for a study that has none of them, and for results that await a full run
   * @param awaitsRun whether a full run would add to them
   */
  SectionView(Composite parent, Session session, String name, Function<Excerpts, List<String>> ids,
      Predicate<Computed> awaitsRun) {
    ResultsPane pane = new ResultsPane(parent, session);
    page = pane.page();
    pane.follow(computed -> {
      List<Block> blocks = new ArrayList<>();
      if (awaitsRun.test(computed)) {
        blocks.add(new Paragraph(Words.get(name + ".awaits_run"), Tone.CAUTION));
      }
      for (String id : ids.apply(computed.excerpts())) {
        List<Block> section = section(session, computed, id);
        if (computed.excerpts().plugInIds().contains(id) && !section.isEmpty()) {
          blocks.add(new Heading(Heading.Level.SECTION, computed.excerpts().heading(id)));
        }
        blocks.addAll(section);
      }
      page.show(blocks.isEmpty() ? List.of(Paragraph.of(Words.get(name + ".none"))) : arrange(blocks));
    });
  }

  /** The report's order, unless the view is about a later part. */
  List<Block> arrange(List<Block> blocks) {
    return blocks;
  }

  /** A section that fails says so in its place, and leaves the others standing. */
  static List<Block> section(Session session, Computed computed, String id) {
    try {
      return computed.excerpts().section(id);
    } catch (RuntimeException | LinkageError fault) {
      return List.of(new Paragraph(Background.describe(session.installation(), fault), Tone.BAD));
    }
  }

  @Focus
  void focus() {
    page.control().setFocus();
  }
}
