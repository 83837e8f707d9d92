package org.orsastudio.report.section;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Tone;

/** The probability of breaching each bound, by year and over the horizon, with its Monte Carlo error. */
final class BreachTable {

  private BreachTable() {
  }

  static List<Table> of(ReportContext report, List<Map.Entry<String, SimulationResult.Breaches>> bounds) {
    List<Integer> years =
        bounds.stream().flatMap(bound -> bound.getValue().byYear().keySet().stream()).distinct().sorted().toList();
    List<String> heads =
        Stream.concat(years.stream().map(report::year), Stream.of(report.words().get("breach.overall"))).toList();
    return WideTable.split(report.words().get("breach"), YearTable.LABEL_WIDTH_MM, heads, bounds.stream()
        .map(bound -> WideTable.row(bound.getKey(), Emphasis.NONE, Stream.concat(
            years.stream().map(year -> cell(report.numbers(), bound.getValue().byYear().get(year))),
            Stream.of(cell(report.numbers(), bound.getValue().overall()))))).toList());
  }

  static Cell cell(Numbers numbers, @Nullable Estimated probability) {
    if (probability == null) {
      return Cell.of(Numbers.MISSING);
    }
    // a count of none has an estimated error of 0, which would claim a certainty that the paths do not give
    return new Cell(numbers.probability(probability.value()),
        probability.error() == 0 || probability.value() == 1 ? "" : numbers.pointsError(probability.error()),
            Tone.PLAIN);
  }
}
