package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orsastudio.api.results.ReportSettings;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;

/** The user's commentary on a section, with the value of each figure that it quotes. */
final class Commentaries {

  private Commentaries() {
  }

  static boolean has(ReportContext report, String section) {
    return find(report, section).isPresent();
  }

  /** Under a heading of its own, for a subject that has no figures; nothing if there is no text. */
  static List<Block> titled(ReportContext report, String section) {
    return !has(report, section) ? List.of() : Stream.concat(
        Stream.of(new Heading(Level.SUBSECTION, report.words().get(section))), of(report, section).stream()).toList();
  }

  static List<Block> of(ReportContext report, String section) {
    List<Block> blocks = new ArrayList<>();
    find(report, section).ifPresent(commentary -> {
      commentary.language().filter(language -> !language.equals(report.words().language()))
          .ifPresent(other -> blocks.add(Paragraph.footnote(report.words().get("commentary.other_language"))));
      StringBuilder markdown = new StringBuilder(commentary.text().get(0));
      for (int index = 0; index < commentary.quotes().size(); index++) {
        markdown.append(value(report, commentary.quotes().get(index))).append(commentary.text().get(index + 1));
      }
      blocks.addAll(Markdown.blocks(markdown.toString()));
    });
    return blocks;
  }

  /** That of the report's language, else that of any, else another's: leaving it out would be worse. */
  private static Optional<ReportSettings.Commentary> find(ReportContext report, String section) {
    return report.results().report().commentary().stream().filter(commentary -> commentary.section().equals(section))
        .min(Comparator.comparingInt(commentary ->
            commentary.language().map(language -> language.equals(report.words().language()) ? 0 : 2).orElse(1)));
  }

  private static String value(ReportContext report, ReportSettings.Quote quote) {
    Numbers numbers = report.numbers();
    return quote.value().map(estimate -> {
      String value = report.inSentence(quote.figure(), estimate.value());
      if (estimate.error() == 0) {
        return value;
      }
      return value + " (" + (report.isRatio(quote.figure())
          ? report.words().get("move.points", numbers.pointsError(estimate.error()))
          : numbers.moneyError(estimate.error())) + ")";
    }).orElse(report.words().get("commentary.not_simulated"));
  }
}
