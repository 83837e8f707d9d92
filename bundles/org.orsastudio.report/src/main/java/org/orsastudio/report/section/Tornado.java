package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Chart.Shape;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;

/** A sensitivity analysis: a tornado chart of the swings, and their table with the elasticities. */
final class Tornado {

  /** The swings come widest first, and the table holds them all. */
  private static final int MOST_BARS = 15;

  private Tornado() {
  }

  static List<Block> blocks(ReportContext report, AnalysisResult.Sensitivity sensitivity) {
    Words words = report.words();
    AnalysisResult.Subject subject = sensitivity.subject();
    List<AnalysisResult.Swing> widest = sensitivity.swings().stream().limit(MOST_BARS).toList();
    List<Block> blocks = new ArrayList<>();
    boolean moves =
        widest.stream().anyMatch(swing -> swing.down() != subject.central() || swing.up() != subject.central());
    blocks.add(moves ? chart(report, subject, widest) : Paragraph.of(words.get("sensitivity.flat")));
    blocks.add(new Table(
        List.of(Column.text(words.get("driver"), 72), Column.number(words.get("move"), 33),
            Column.number(words.get("sensitivity.down"), 24), Column.number(words.get("sensitivity.up"), 24),
            Column.number(words.get("sensitivity.elasticity"), 21)),
        sensitivity.swings().stream().map(swing -> row(report, subject.figure(), swing)).toList()));
    blocks.add(Paragraph.footnote(words.get("sensitivity.conventions")));
    return blocks;
  }

  private static Row row(ReportContext report, String figure, AnalysisResult.Swing swing) {
    return Row.of(Analyses.driver(report, swing.move()),
        Cell.of("±" + Analyses.size(report, swing.move())),
        report.cell(figure, OptionalDouble.of(swing.down())), report.cell(figure, OptionalDouble.of(swing.up())),
        Cell.of(swing.elasticity().isPresent()
            ? report.numbers().fixed(swing.elasticity().getAsDouble(), 3) : Numbers.MISSING));
  }

  private static Chart chart(ReportContext report, AnalysisResult.Subject subject, List<AnalysisResult.Swing> swings) {
    Words words = report.words();
    boolean ratio = report.isRatio(subject.figure());
    DoubleFunction<OptionalDouble> change = value -> ratio ? OptionalDouble.of(100 * (value - subject.central()))
        : report.numbers().inUnit(OptionalDouble.of(value - subject.central()));
    // two bars on the same side of the plan would add up if they shared a line
    boolean opposite =
        swings.stream().allMatch(swing -> (swing.down() - subject.central()) * (swing.up() - subject.central()) <= 0);
    return Chart.bars(words.get("sensitivity.chart", ratio ? words.get("points") : report.numbers().unit()),
        opposite ? Chart.Layout.STACKED_ROWS : Chart.Layout.PAIRED_ROWS,
        swings.stream().map(swing -> Words.shorten(report.text().driver(swing.move().driver()))).toList(), List.of(
            new Chart.Series(words.get("sensitivity.down"), Shape.BAR,
                swings.stream().map(swing -> change.apply(swing.down())).toList()),
            new Chart.Series(words.get("sensitivity.up"), Shape.BAR,
                swings.stream().map(swing -> change.apply(swing.up())).toList())));
  }
}
