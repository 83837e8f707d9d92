package org.orsastudio.book.creditor;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.report.ReportWriter.Style;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.Findings;

/** One row of a {@link Sheet}, as the report reads and writes it. */
record Finding(FindingTable table, List<FindingTable.Cell> cells, ReportWriter writer) {

  static List<Finding> in(Findings found, String sheet, ReportWriter writer) {
    return found.table(sheet).stream()
        .flatMap(table -> table.rows().stream().map(row -> new Finding(table, row, writer)))
        .toList();
  }

  /** Groups keep the order of their first rows. */
  static Collection<List<Finding>> grouped(Stream<Finding> rows, String... columns) {
    return rows.collect(Collectors.groupingBy(row -> Arrays.stream(columns).map(row::name).toList(), LinkedHashMap::new,
        Collectors.toList())).values();
  }

  String name(String column) {
    return table.word(cells, column).name();
  }

  boolean is(String column, Enum<?> constant) {
    return name(column).equals(Sheet.word(constant).name());
  }

  /** One of the product's own words, translated. */
  String label(String column) {
    return writer.text(table.word(cells, column).label());
  }

  /** The cell, the entity or the total that the row is about. */
  String owner() {
    return is("scope", Perimeter.Sort.BOOK) ? table.word(cells, "name").label()
        : is("scope", Perimeter.Sort.ENTITY) ? MarginPages.entityTitle(writer, name("name")) : label("name");
  }

  double value(String column) {
    return table.amount(cells, column).value();
  }

  String format(String column, Style style) {
    return writer.format(DoubleStream.of(value(column)).filter(Double::isFinite).findFirst(), style);
  }

  /** To four significant digits, or whole if it has more. The table states the currency and the period. */
  String quantity(String column) {
    double value = value(column);
    if (!Set.of(Unit.SHARE, Unit.RATE, Unit.FREQUENCY).contains(table.amount(cells, column).unit())) {
      return format(column, Style.NUMBER);
    }
    return Double.isNaN(value) ? format(column, Style.PERCENT)
        : writer.quantity(BigDecimal.valueOf(value).round(new MathContext(4)).doubleValue(), Unit.SHARE);
  }

  /** An amount in thousands, where the report's millions would hide it. */
  String thousands(String column) {
    return rounded(column, Math.rint(value(column) / 1000));
  }

  String thousandths(String column) {
    return rounded(column, Math.rint(value(column) * 1000) / 1000);
  }

  private String rounded(String column, double value) {
    return Double.isNaN(value) ? format(column, Style.NUMBER) : writer.quantity(value + 0.0, Unit.NUMBER);
  }

  /** A probability that no path reaches is shown by its upper bound. */
  String probability(String column) {
    double value = value(column);
    if (Double.isNaN(value)) {
      return format(column, Style.PERCENT);
    }
    return value > 0 ? percent(value, RoundingMode.HALF_UP) : "<\u00A0" + percent(value("at_most"), RoundingMode.UP);
  }

  private String percent(double value, RoundingMode rounding) {
    return writer.quantity(BigDecimal.valueOf(value).round(new MathContext(2, rounding)).doubleValue(), Unit.SHARE);
  }
}
