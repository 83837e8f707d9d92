package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Chart.Shape;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Tone;

/** One simulated figure, as a fan chart and a table of statistics by year. */
final class FigureDistribution {

  private static final List<String> BRIEF = List.of("mean", "sd", "q005", "q500", "q995");
  private static final List<List<String>> BANDS =
      List.of(List.of("q005", "q995"), List.of("q050", "q950"), List.of("q250", "q750"));

  private final ReportContext report;
  private final Words words;
  private final Numbers numbers;
  private final String figure;
  private final boolean ratio;
  private final Map<Integer, Map<String, Estimated>> byYear;

  FigureDistribution(ReportContext report, SimulationResult simulation, String figure) {
    this.report = report;
    this.figure = figure;
    words = report.words();
    numbers = report.numbers();
    ratio = report.isRatio(figure);
    byYear = simulation.distributions().stream().filter(distribution -> distribution.figure().equals(figure))
        .collect(Collectors.toMap(SimulationResult.Distribution::year, SimulationResult.Distribution::statistics));
  }

  List<Block> inFull() {
    List<Block> blocks = new ArrayList<>(List.of(fan()));
    blocks.addAll(table(SimulationResult.STATISTICS));
    return blocks;
  }

  List<Table> inBrief() {
    return table(BRIEF);
  }

  private Chart fan() {
    List<Chart.Band> bands = BANDS.stream().map(ends -> new Chart.Band(
        words.get("band." + ends.get(0)), charted(ends.get(0)), charted(ends.get(1)))).toList();
    List<Chart.Series> lines = List.of(new Chart.Series(words.get("statistic.q500"), Shape.MAIN_LINE, charted("q500")),
        new Chart.Series(words.get("central"), Shape.LINE,
            report.values(report.central(), figure).stream().map(this::charted).toList()));
    boolean cover = ReportContext.COVER_RATIOS.contains(figure);
    String label = report.fullLabel(figure);
    String title = cover ? words.get("chart.cover", label) : ratio ? label
        : words.get("in_unit", label, numbers.unit());
    return new Chart(title,
        Chart.Layout.STACKED_COLUMNS, report.years(), lines, bands, ratio,
        cover ? OptionalDouble.of(1) : OptionalDouble.empty(), List.of());
  }

  private List<OptionalDouble> charted(String statistic) {
    return IntStream.rangeClosed(0, report.results().horizon()).mapToObj(year -> estimate(statistic, year)
        .map(estimate -> charted(OptionalDouble.of(estimate.value()))).orElse(OptionalDouble.empty())).toList();
  }

  private OptionalDouble charted(OptionalDouble value) {
    return ratio ? value : numbers.inUnit(value);
  }

  /** From the first plan year, since all paths start alike. */
  private List<Table> table(List<String> statistics) {
    YearTable table = new YearTable(report, 1);
    table.row(words.get("central"), Emphasis.TOTAL, year -> report.cell(figure, report.central().value(figure, year)));
    for (String statistic : statistics) {
      table.row(words.get("statistic." + statistic), Emphasis.NONE, year ->
          estimate(statistic, year).map(estimate -> cell(statistic, estimate)).orElse(Cell.of(Numbers.MISSING)));
    }
    return table.tables(report.fullLabel(figure) + (ratio ? "" : " · " + numbers.unit()));
  }

  private Cell cell(String statistic, Estimated estimate) {
    Cell value = report.cell(figure, OptionalDouble.of(estimate.value()));
    // a deviation below 100% is no breach
    return new Cell(value.text(), ratio ? numbers.pointsError(estimate.error()) : numbers.amountError(estimate.error()),
        statistic.equals("sd") ? Tone.PLAIN : value.tone());
  }

  private Optional<Estimated> estimate(String statistic, int year) {
    return Optional.ofNullable(byYear.get(year)).map(statistics -> statistics.get(statistic));
  }
}
