package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Chart.Series;
import org.orsastudio.birt.content.Chart.Shape;
import org.orsastudio.birt.content.Paragraph;

/** One figure by year, with a line for each scenario. */
final class ScenarioCharts {

  /** More lines than this beside the central plan cannot be told apart. */
  private static final int SCENARIOS_PER_CHART = 7;

  private ScenarioCharts() {
  }

  /** Each chart repeats the first scenario, and all share one scale. */
  static List<Block> of(ReportContext report, List<ScenarioResult> scenarios, String figure) {
    if (report.results().horizon() == 0) {
      return List.of();
    }
    Words words = report.words();
    List<Series> lines = new ArrayList<>();
    scenarios.forEach(scenario -> lines.add(report.series(
        Words.shorten(report.title(scenario)), lines.isEmpty() ? Shape.MAIN_LINE : Shape.LINE, scenario, figure)));
    List<Double> everyValue = values(lines).boxed().toList();
    boolean cover = ReportContext.COVER_RATIOS.contains(figure);
    String label = report.fullLabel(figure);
    String title = cover ? words.get("chart.cover", label)
        : report.isRatio(figure) ? label : words.get("in_unit", label, report.numbers().unit());
    int others = lines.size() - 1;
    int count = Math.max(1, (others + SCENARIOS_PER_CHART - 1) / SCENARIOS_PER_CHART);
    List<Block> charts = new ArrayList<>();
    for (int part = 0; part < count; part++) {
      List<Series> series = new ArrayList<>(List.of(lines.get(0)));
      series.addAll(lines.subList(1 + part * others / count, 1 + (part + 1) * others / count));
      charts.add(values(series).findAny().isEmpty() ? Paragraph.of(words.get("chart.none", label))
          : new Chart(title + (count > 1 ? " (" + (part + 1) + "/" + count + ")" : ""), report.years(), series,
              report.isRatio(figure), cover ? OptionalDouble.of(1) : OptionalDouble.empty(), everyValue));
    }
    return charts;
  }

  private static DoubleStream values(List<Series> lines) {
    return lines.stream().flatMap(line -> line.values().stream()).flatMapToDouble(OptionalDouble::stream);
  }
}
