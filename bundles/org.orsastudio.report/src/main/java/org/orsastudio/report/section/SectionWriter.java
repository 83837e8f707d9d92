package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.PlotRow;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.XyChart;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Row;

/** Turns what a plug-in's section writes into blocks. */
final class SectionWriter implements ReportWriter {

  private final ReportContext report;
  private final Numbers numbers;
  private final List<Block> blocks = new ArrayList<>();
  private String heading = "";

  private SectionWriter(ReportContext report) {
    this.report = report;
    numbers = report.numbers();
  }

  /** Lets a section write, with its own bundle's words before any other's. */
  static SectionWriter run(ReportContext report, ReportSection section) {
    try {
      SectionWriter writer = new SectionWriter(report.preferringWordsOf(section.getClass()));
      writer.heading = writer.text(section.title());
      section.write(report.results(), writer);
      return writer;
    } catch (InputException refusal) {
      throw refusal;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
      throw new IllegalArgumentException("the section '" + section.name() + "' (" + section.getClass().getName()
          + ") failed: " + Objects.requireNonNullElse(failure.getMessage(), failure.toString()), failure);
    }
  }

  List<Block> blocks() {
    return blocks;
  }

  @Override
  public String text(String english, Object... arguments) {
    return arguments.length == 0
        ? report.phrase(english) : Words.fill(report.words().template(english), arguments);
  }

  @Override
  public String label(String figure) {
    report.definition(figure);
    return report.fullLabel(figure);
  }

  @Override
  public String inWords(String written) {
    return report.text().expression(written);
  }

  @Override
  public String title(ScenarioResult scenario) {
    return report.title(scenario);
  }

  @Override
  public String year(int planYear) {
    return report.year(planYear);
  }

  @Override
  public String unit() {
    return numbers.unit();
  }

  @Override
  public String format(OptionalDouble value, Style style) {
    return switch (style) {
      case AMOUNT -> numbers.amount(value);
      case MONEY -> numbers.money(value);
      // it may be a ratio of cover, which must not round up to 100%
      case PERCENT -> numbers.ratio(value);
      case NUMBER -> value.isPresent() ? numbers.digits(value.getAsDouble()) : Numbers.MISSING;
    };
  }

  @Override
  public String quantity(double value, Unit unit) {
    return numbers.quantity(value, unit);
  }

  String heading() {
    return heading;
  }

  @Override
  public void heading(String text) {
    blocks.add(new Heading(Level.SUBSECTION, text));
  }

  @Override
  public void paragraph(String text) {
    blocks.add(Paragraph.of(text));
  }

  @Override
  public void note(String text) {
    blocks.add(Paragraph.footnote(text));
  }

  @Override
  public void table(List<String> heads, List<Row> rows) {
    require(!heads.isEmpty(), "a table has no column");
    rows.forEach(row -> require(row.cells().size() == heads.size(),
        "the row " + row.cells() + " has not one cell for each of the heads " + heads));
    blocks.addAll(FreeTable.of(heads, rows.stream().map(row -> new Table.Row(
        row.total() ? Table.Emphasis.TOTAL : Table.Emphasis.NONE, 0, row.cells().stream().map(Table.Cell::of).toList()))
        .toList(), column -> false));
  }

  @Override
  public void figures(ScenarioResult scenario, List<String> figures) {
    require(!figures.isEmpty(), "a table has no figure");
    boolean flows = figures.stream().allMatch(figure -> scenario.value(figure, 0).isEmpty());
    YearTable table = new YearTable(report, flows ? 1 : 0);
    // the title of a book that all the rows share stands once, in the corner
    Optional<String> book = report.owner(figures.get(0))
        .filter(first -> figures.stream().allMatch(figure -> report.owner(figure).equals(Optional.of(first))));
    for (String figure : figures) {
      table.row(book.isPresent() ? Words.capitalise(report.labelWithinOwner(figure)) : label(figure),
          Table.Emphasis.NONE, year -> report.cell(figure, scenario.value(figure, year)));
    }
    blocks.addAll(table.tables(Stream.of(book.map(Words::shorten),
        Optional.of(title(scenario)).filter(title -> !scenario.name().equals(Results.CENTRAL)).map(Words::shorten),
        Optional.of(unit()).filter(unit -> !figures.stream().allMatch(report::isRatio)))
        .flatMap(Optional::stream).collect(Collectors.joining(" · "))));
  }

  @Override
  public void lines(String title, Style style, List<String> categories, List<Series> series) {
    chart(title, style, categories, series, Chart.Shape.LINE);
  }

  @Override
  public void bars(String title, Style style, List<String> categories, List<Series> series) {
    chart(title, style, categories, series, Chart.Shape.BAR);
  }

  private void chart(String title, Style style, List<String> categories, List<Series> series, Chart.Shape shape) {
    series.forEach(each -> require(each.values().size() == categories.size(),
        "in the chart '" + title + "', '" + each.label() + "' has not one value for each category"));
    require(series.stream().flatMap(each -> each.values().stream()).anyMatch(OptionalDouble::isPresent),
        "the chart '" + title + "' has no value");
    blocks.add(new Chart(withUnit(title, style), categories, series.stream().map(each -> new Chart.Series(
        each.label(), shape, each.values().stream().map(value -> value.isEmpty()
            ? value : OptionalDouble.of(scaled(title, value.getAsDouble(), style))).toList())).toList(),
        style == Style.PERCENT, OptionalDouble.empty(), List.of()));
  }

  @Override
  public void plot(String title, Axis x, Axis y, List<Curve> curves) {
    require(curves.stream().anyMatch(curve -> !curve.points().isEmpty()), "the chart '" + title + "' has no value");
    blocks.add(new XyChart(title, axis(x), axis(y), curves.stream().filter(curve -> !curve.points().isEmpty())
        .map(curve -> new XyChart.Series(curve.label(), curve.points().stream().map(point ->
            new PlotRow.Point(scaled(title, point.x(), x.style()), scaled(title, point.y(), y.style()))).toList(),
            curve.joined())).toList()));
  }

  private XyChart.Axis axis(Axis axis) {
    return new XyChart.Axis(withUnit(axis.title(), axis.style()), axis.style() == Style.PERCENT);
  }

  private String withUnit(String title, Style style) {
    return isAmount(style) ? report.words().get("in_unit", title, unit()) : title;
  }

  private double scaled(String chart, double value, Style style) {
    require(Double.isFinite(value), "the chart '" + chart + "' has the value " + value);
    return isAmount(style) ? numbers.inUnit(OptionalDouble.of(value)).orElseThrow() : value;
  }

  private static boolean isAmount(Style style) {
    return style == Style.AMOUNT || style == Style.MONEY;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }
}
