package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Tone;

/** Cash in and out against liquid assets, in the central plan and under stress. */
final class LiquiditySection implements Section {

  static final String COVER = "liquidity.cover";
  private static final String LIQUID_ASSETS = "liquidity.liquid_assets";

  @Override
  public List<Block> blocks(ReportContext report) {
    Words words = report.words();
    if (!isAssessed(report)) {
      return List.of(Paragraph.of(words.get("liquidity.none")));
    }
    ScenarioResult central = report.central();
    List<Block> blocks = new ArrayList<>(verdict(report).stream().toList());
    blocks.addAll(new YearTable(report, 0).amount(central, "liquidity.cash_in", Emphasis.NONE, 1)
        .amount(words.get("less.cash_out"), central, "liquidity.cash_out", Emphasis.NONE, 1)
        .amount(central, "liquidity.net_cash", Emphasis.SUBTOTAL, 0).amount(central, LIQUID_ASSETS, Emphasis.NONE, 0)
        .ratio(central, COVER).tables(words.get("central") + " · " + report.numbers().unit()));
    blocks.add(Paragraph.footnote(words.get("liquidity.conventions")));
    if (report.results().scenarios().size() > 1) {
      blocks.add(new Heading(Level.TOPIC, words.get("liquidity.stressed")));
      blocks.add(new Table(List.of(Column.text(report.numbers().unit(), 72),
          Column.number(words.get("liquidity.lowest.net_cash"), 34),
          Column.number(words.get("liquidity.lowest.liquid_assets"), 34),
          Column.number(words.get("liquidity.lowest.cover"), 34)),
          report.results().scenarios().stream().map(scenario -> WideTable.row(report.title(scenario),
              scenario.name().equals(Results.CENTRAL) ? Emphasis.TOTAL : Emphasis.NONE,
              Stream.of("liquidity.net_cash", LIQUID_ASSETS, COVER).map(figure -> lowest(report, scenario, figure))))
              .toList()));
    }
    return blocks;
  }

  static boolean isAssessed(ReportContext report) {
    return report.values(report.central(), COVER).stream().anyMatch(OptionalDouble::isPresent);
  }

  /** A year without a ratio is one in which nothing is due. */
  static Optional<Paragraph> verdict(ReportContext report) {
    List<Standing> standings = Standing.all(report, COVER);
    return standings.stream().filter(standing -> standing.lowest().isPresent())
        .min(Comparator.comparingDouble(standing -> standing.lowest().getAsDouble()))
        .map(worst -> worst.breached() ? CoverVerdict.of(report, COVER) : new Paragraph(report.words().get(
            "liquidity.cover.holds", report.numbers().ratio(worst.lowest()), report.year(worst.lowestYear()),
            Words.shorten(report.title(worst.scenario()))), Tone.GOOD));
  }

  private static Cell lowest(ReportContext report, ScenarioResult scenario, String figure) {
    Standing standing = Standing.of(scenario, report.values(scenario, figure));
    Cell cell = report.cell(figure, standing.lowest());
    return standing.lowest().isEmpty() ? cell : new Cell(
        report.words().get("liquidity.in_year", cell.text(), report.year(standing.lowestYear())), "", cell.tone());
  }
}
