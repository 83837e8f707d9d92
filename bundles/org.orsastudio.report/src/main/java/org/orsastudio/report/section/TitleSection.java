package org.orsastudio.report.section;

import java.util.List;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Contents;
import org.orsastudio.birt.content.Cover;

/** The cover, which says what the report is about, and the table of contents. */
final class TitleSection implements Section {

  @Override
  public List<Block> blocks(ReportContext report) {
    Results results = report.results();
    Words words = report.words();
    String horizon = results.horizon() == 0 ? words.get("title.no_horizon")
        : words.get("title.until", words.count("years", results.horizon()), report.year(results.horizon()));
    return List.of(new Cover(words.get("title.kind"), results.title(), List.of(
            new Cover.Fact(words.get("title.valuation"), words.date(results.valuationDate())),
            new Cover.Fact(words.get("title.horizon"), horizon),
            new Cover.Fact(words.get("title.regime"), words.template(results.regimeTitle())),
            new Cover.Fact(words.get("title.currency"), results.currency())), results.note().orElse("")),
        new Contents(words.get("contents")));
  }
}
