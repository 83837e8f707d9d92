package org.orsastudio.book.creditor;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.report.ReportWriter.Row;
import org.orsastudio.api.report.ReportWriter.Style;
import org.orsastudio.api.results.Findings;

/** Elasticities, thresholds and alerts. Cells are shown for the first year; the results hold every year. */
record LimitPages(Findings found, String currency, ReportWriter writer) {
  private static final List<MarginDriver> MEASURED = List.of(MarginDriver.FINANCED_AMOUNT, MarginDriver.FREQUENCY,
      MarginDriver.UNIT_COST, MarginDriver.YIELD, MarginDriver.LAPSE);
  private static final List<MarginDriver> WATCHED = List.of(MarginDriver.EXPOSURE, MarginDriver.FREQUENCY,
      MarginDriver.MONTHS_PAID, MarginDriver.UNIT_COST, MarginDriver.YIELD);

  void write() {
    List<Finding> levels = Finding.in(found, Sheet.LEVELS, writer);
    writer.paragraph(writer.text("A threshold is the value of one driver that costs {0} of the planned margin, and"
        + " calls for closer watch. An alert costs {1}, and calls for correction.",
        levels.get(0).quantity("loss_of_margin"), levels.get(1).quantity("loss_of_margin")));
    found.notes().forEach(note -> writer.paragraph(writer.text(note)));
    writeElasticities();
    List<Finding> limits = Finding.in(found, Sheet.LIMITS, writer);
    if (!limits.isEmpty()) {
      writeEntities(limits);
      WATCHED.forEach(driver -> writeCells(limits, driver));
    }
  }

  private Stream<Finding> firstYear(List<Finding> rows) {
    return rows.stream().filter(row -> row.name("period").equals(rows.get(0).name("period")));
  }

  private void writeElasticities() {
    writer.heading(writer.text("Elasticities in {0}", writer.year(1)));
    writer.table(
        Stream.concat(Stream.of(""), MEASURED.stream().map(driver -> writer.text(Sheet.word(driver).label()))).toList(),
        Finding.grouped(firstYear(Finding.in(found, Sheet.ELASTICITIES, writer)), "scope", "name").stream()
            .map(rows -> new Row(Stream.concat(Stream.of(rows.get(0).owner()), MEASURED.stream().flatMap(driver ->
                rows.stream().filter(row -> row.is("driver", driver))
                    .map(row -> row.thousandths("elasticity"))))
                .toList(), !rows.get(0).is("scope", Perimeter.Sort.BOOK))).toList());
    writer.note(
        writer.text("The margin's relative change over the driver's, for a very small move. That of the exposure"
        + " is 1. Those of the benefit and of the months paid are the frequency's, less the effect of deaths on the"
        + " exposure."));
  }

  private void writeEntities(List<Finding> limits) {
    List<Finding> wide = limits.stream().filter(row -> !row.is("scope", Perimeter.Sort.BOOK)).toList();
    for (List<Finding> owned : Finding.grouped(wide.stream(), "scope", "name")) {
      // The last period is the plan as a whole.
      String period = owned.get(owned.size() - 1).name("period");
      writer.heading(writer.text("{0}: limits over {1}", owned.get(0).owner(), period));
      writer.table(heads("Driver"), Finding.grouped(owned.stream().filter(row -> row.name("period").equals(period)),
          "driver").stream().map(pair -> row(Stream.of(pair.get(0).label("driver")), pair, this::shock)).toList());
    }
    writer.note(
        writer.text("Each driver moves alone, by the same amount in all the cells. A probability is the share of"
        + " the simulated paths on which that driver alone costs as much or more; where none does, its upper bound at"
        + " 95% is shown, and a dash where the driver is not simulated. A limit that is a dash is impossible:"
        + " it lies outside the values that the driver can take."));
  }

  private String shock(Finding row) {
    double shock = row.value("shock");
    return row.is("driver", MarginDriver.YIELD)
        ? writer.text("{0} points", writer.quantity(Math.rint(shock * 1000) / 10, Unit.NUMBER))
        : (shock > 0 ? "+" : "") + row.format("shock", Style.PERCENT);
  }

  private void writeCells(List<Finding> limits, MarginDriver driver) {
    Collection<List<Finding>> cells = Finding.grouped(
        firstYear(limits).filter(row -> row.is("scope", Perimeter.Sort.BOOK) && row.is("driver", driver)), "name");
    if (!cells.isEmpty()) {
      writer.heading(
          writer.text("{0}: limits by cell in {1}", writer.text(Sheet.word(driver).label()), writer.year(1)));
      writer.table(heads(unit(driver), "Planned"), cells.stream().map(pair -> row(
          Stream.of(pair.get(0).owner(), pair.get(0).quantity("planned")), pair, row -> row.quantity("limit")))
              .toList());
    }
  }

  private static String unit(MarginDriver driver) {
    return switch (driver) {
      case EXPOSURE -> "Contract-years";
      case MONTHS_PAID -> "Months";
      case UNIT_COST -> "{0} a contract and a year";
      default -> "Per year";
    };
  }

  private List<String> heads(String... first) {
    return Stream.concat(Arrays.stream(first), Stream.of("Threshold", "Probability", "Alert", "Probability"))
        .map(head -> writer.text(head, currency)).toList();
  }

  private Row row(Stream<String> first, List<Finding> levels, Function<Finding, String> limit) {
    return new Row(Stream.concat(first, levels.stream().flatMap(level ->
        level.name("status").equals(LimitsRun.IMPOSSIBLE)
            ? Collections.nCopies(2, writer.format(OptionalDouble.empty(), Style.PERCENT)).stream()
            : Stream.of(limit.apply(level), level.probability("probability")))).toList(), false);
  }
}
