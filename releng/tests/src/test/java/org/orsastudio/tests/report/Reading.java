package org.orsastudio.tests.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.RunContext;
import org.orsastudio.api.report.Translation;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.KeyFigures;
import org.orsastudio.birt.content.Listing;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.RichText;
import org.orsastudio.birt.content.Table;
import org.orsastudio.report.section.Excerpts;
import org.orsastudio.report.section.Outline;
import org.orsastudio.tests.Plugins;

/** What a report says, as text with a line for each paragraph and row, without laying it out. */
final class Reading {

  private Reading() {
  }

  /** The sections and translations of the shipped plug-ins, and those that a test adds. */
  static RunContext context(Object... added) {
    return new RunContext(Optional.empty(), Plugins.services(ReportSection.class, added),
        Plugins.services(Translation.class, added));
  }

  static String whole(Results results, Locale locale, Object... added) {
    return text(Outline.document(results, context(added), locale).blocks());
  }

  static String section(Results results, String name, Locale locale, Object... added) {
    return text(new Excerpts(results, context(added), locale).section(name));
  }

  /** Cells are parted by bars, and every kind of space is an ordinary one. */
  static String text(List<Block> blocks) {
    return blocks.stream().flatMap(Reading::lines).collect(Collectors.joining("\n")).replaceAll("[\u00A0\u202F]", " ");
  }

  private static Stream<String> lines(Block block) {
    if (block instanceof Table table) {
      return Stream.concat(Stream.of(table.columns().stream().map(Table.Column::head)),
          table.rows().stream().map(row -> row.cells().stream()
              .map(cell -> cell.text() + (cell.detail().isEmpty() ? "" : " / " + cell.detail()))))
          .map(cells -> cells.collect(Collectors.joining(" | ")));
    } else if (block instanceof KeyFigures key) {
      return key.figures().stream().map(figure -> figure.label() + " | " + figure.value());
    } else if (block instanceof Chart chart) {
      return Stream.concat(Stream.of(chart.title()),
          Stream.concat(chart.categories().stream(), chart.series().stream().map(Chart.Series::label)));
    } else if (block instanceof RichText text) {
      return Stream.of(text.spans().stream().map(RichText.Span::text).collect(Collectors.joining()));
    } else if (block instanceof Heading heading) {
      return Stream.of(heading.text());
    } else if (block instanceof Listing listing) {
      return Stream.of(listing.text());
    }
    return block instanceof Paragraph paragraph ? Stream.of(paragraph.text()) : Stream.empty();
  }
}
