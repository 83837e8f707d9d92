package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** What the report is about: the study, its date, regime and currency. */
final class TitleSection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    Results results = report.results();
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(Level.TOPIC, words.get("title.kind")));
    blocks.add(new Heading(Level.TITLE, results.title()));
    blocks.add(new Table(List.of(Column.text("", 1), Column.text("", 4)), List.of(
        fact(words.get("title.valuation"), words.date(results.valuationDate())),
        fact(words.get("title.horizon"),
            words.get("title.until", words.count("years", results.horizon()), report.year(results.horizon()))),
        fact(words.get("title.regime"), results.regimeTitle()),
        fact(words.get("title.currency"), results.currency()))));
    results.note().ifPresent(note -> blocks.add(Paragraph.of(note)));
    return blocks;
  }

  private static Row fact(String label, String value) {
    return Row.of(Cell.of(label, Tone.QUIET), Cell.of(value));
  }
}
