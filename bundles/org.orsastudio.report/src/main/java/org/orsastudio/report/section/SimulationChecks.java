package org.orsastudio.report.section;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** The martingale and moment checks: every one that fails, and the worst year of each of the others. */
final class SimulationChecks {

  private static final int MOST_DECIMALS = 7;

  private SimulationChecks() {
  }

  static List<Block> blocks(ReportContext report, List<SimulationResult.Check> checks) {
    if (checks.isEmpty()) {
      return List.of();
    }
    Words words = report.words();
    List<Row> rows = checks.stream().collect(Collectors.groupingBy(
            check -> List.of(check.risk(), check.type()), LinkedHashMap::new, Collectors.toList()))
        .values().stream().flatMap(SimulationChecks::shown).map(check -> row(report, check)).toList();
    return List.of(new Heading(Level.SUBSECTION, words.get("checks")),
        new Table(List.of(Column.text(words.get("risks.risk"), 45), Column.text(words.get("checks.type"), 34),
            Column.number(words.get("year"), 13), Column.number(words.get("checks.expected"), 21),
            Column.number(words.get("checks.simulated"), 21), Column.number(words.get("error"), 23),
            Column.number(words.get("verdict"), 17)), rows),
        Paragraph.footnote(words.get(
            "checks.conventions", checks.stream().filter(SimulationResult.Check::passed).count(), checks.size())));
  }

  private static Stream<SimulationResult.Check> shown(List<SimulationResult.Check> years) {
    return years.stream().allMatch(SimulationResult.Check::passed)
        ? years.stream().max(Comparator.comparingDouble(SimulationChecks::standardErrorsApart)).stream()
        : years.stream().filter(check -> !check.passed());
  }

  private static double standardErrorsApart(SimulationResult.Check check) {
    Estimated simulated = check.simulated();
    return simulated.error() == 0 ? 0 : Math.abs(simulated.value() - check.expected()) / simulated.error();
  }

  private static Row row(ReportContext report, SimulationResult.Check check) {
    Words words = report.words();
    Numbers numbers = report.numbers();
    // all three to the error's second digit, so that they compare at a glance
    int decimals = (int) Math.max(0, Math.min(MOST_DECIMALS, Math.ceil(1 - Math.log10(check.simulated().error()))));
    return Row.of(Cell.of(check.risk()), Cell.of(words.get("check." + check.type().name().toLowerCase(Locale.ROOT))),
        Cell.of(report.year(check.year())), Cell.of(numbers.fixed(check.expected(), decimals)),
        Cell.of(numbers.fixed(check.simulated().value(), decimals)),
        Cell.of("±\u00A0" + numbers.fixed(check.simulated().error(), decimals), Tone.QUIET),
        check.passed() ? Cell.of(words.get("checks.passed")) : Cell.of(words.get("checks.failed"), Tone.BAD));
  }
}
