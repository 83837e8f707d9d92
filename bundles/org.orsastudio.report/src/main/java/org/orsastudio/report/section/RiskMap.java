package org.orsastudio.report.section;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.results.RiskEntry;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.HeatMap;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** The risks by likelihood and impact, and their register. */
final class RiskMap {

  private static final int GRADES = 5;

  private RiskMap() {
  }

  static List<Block> blocks(ReportContext report) {
    Words words = report.words();
    List<RiskEntry> risks = report.results().risks();
    if (risks.isEmpty()) {
      return List.of(new Heading(Level.SUBSECTION, words.get("risks.map")), Paragraph.of(words.get("risks.none")));
    }
    Table register = new Table(
        List.of(Column.text(words.get("risks.number"), 10), Column.text(words.get("risks.risk"), 58),
            Column.text(words.get("risks.category"), 23), Column.text(words.get("risks.score"), 19),
            Column.text(words.get("risks.owner"), 29), Column.text(words.get("risks.tested_by"), 35)),
        IntStream.range(0, risks.size()).mapToObj(index -> row(report, index, risks.get(index))).toList());
    return List.of(new Heading(Level.SUBSECTION, words.get("risks.map")), heatMap(words, risks),
        Paragraph.footnote(words.get("risks.key")), new Heading(Level.SUBSECTION, words.get("risks.register")),
        register);
  }

  private static HeatMap heatMap(Words words, List<RiskEntry> risks) {
    List<Integer> rising = IntStream.rangeClosed(1, GRADES).boxed().toList();
    List<Integer> falling = rising.stream().sorted(Comparator.reverseOrder()).toList();
    return new HeatMap(
        words.get("risks.likelihood"), falling.stream().map(grade -> words.get("likelihood." + grade)).toList(),
        words.get("risks.impact"), rising.stream().map(grade -> words.get("impact." + grade)).toList(),
        falling.stream()
            .map(likelihood -> rising.stream().map(impact -> square(risks, likelihood, impact)).toList()).toList());
  }

  private static Cell square(List<RiskEntry> risks, int likelihood, int impact) {
    String references = IntStream.range(0, risks.size())
        .filter(index -> risks.get(index).likelihood() == likelihood && risks.get(index).impact() == impact)
        .mapToObj(RiskMap::reference).collect(Collectors.joining(", "));
    return Cell.of(references, tone(likelihood * impact));
  }

  private static Row row(ReportContext report, int index, RiskEntry risk) {
    if (Math.min(risk.likelihood(), risk.impact()) < 1 || Math.max(risk.likelihood(), risk.impact()) > GRADES) {
      throw new IllegalArgumentException("the risk " + risk.name() + " has a grade outside 1 to " + GRADES);
    }
    Words words = report.words();
    int score = risk.likelihood() * risk.impact();
    List<String> scenarios = risk.testedBy().stream().map(report::title).toList();
    return Row.of(
        Cell.of(reference(index)),
        new Cell(risk.title(), risk.mitigation().map(text -> words.get("risks.mitigation", text)).orElse(""),
            Tone.PLAIN),
        Cell.of(words.find("category." + risk.category()).orElse(risk.category())),
        Cell.of(risk.likelihood() + "×" + risk.impact() + " = " + score, tone(score)),
        Cell.of(risk.owner().orElse(Numbers.MISSING)),
        scenarios.isEmpty() ? Cell.of(words.get("risks.untested"), Tone.QUIET)
            : Cell.of(words.list(scenarios)));
  }

  private static String reference(int index) {
    return "R" + (index + 1);
  }

  /** The bands that the key under the map states. */
  private static Tone tone(int score) {
    if (score >= 10) {
      return score >= 15 ? Tone.BAD : Tone.SERIOUS;
    }
    return score >= 5 ? Tone.CAUTION : Tone.GOOD;
  }
}
