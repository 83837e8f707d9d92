package org.orsastudio.book.savings;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.report.ReportWriter.Row;
import org.orsastudio.api.report.ReportWriter.Style;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;

/**
 * Writes the central plan's figures as rows by year.
 *
 * @param prefix before the names of one book's figures; empty for the study's totals
 */
record FigureRows(Results results, ReportWriter writer, String prefix) {

  ScenarioResult central() {
    return results.scenarios().get(0);
  }

  IntStream years() {
    return IntStream.rangeClosed(0, results.horizon());
  }

  String name(SavingsFigure figure) {
    return prefix + figure.definition().name();
  }

  double opening(FigureDefinition figure) {
    return central().value(prefix + figure.name(), 0).orElseThrow();
  }

  double opening(SavingsFigure figure) {
    return opening(figure.definition());
  }

  String money(SavingsFigure figure) {
    return writer.format(opening(figure), Style.MONEY);
  }

  Row row(SavingsFigure figure) {
    return row(figure, 1, false);
  }

  Row deducted(SavingsFigure figure) {
    return row(figure, -1, false);
  }

  Row total(SavingsFigure figure) {
    return row(figure, 1, true);
  }

  private Row row(SavingsFigure figure, int sign, boolean total) {
    Style style = switch (figure.definition().measure()) {
      case RATIO -> Style.PERCENT;
      case NUMBER -> Style.NUMBER;
      case BALANCE, FLOW -> Style.AMOUNT;
    };
    DoubleUnaryOperator shown = value -> style == Style.NUMBER ? Math.round(10 * value) / 10.0 : sign * value;
    return row(capitalised(writer.text(figure.definition().label())),
        year -> central().value(name(figure), year).stream().map(shown).findFirst(), style, total);
  }

  Row row(String figure, Style style, boolean total) {
    return row(writer.label(figure), year -> central().value(figure, year), style, total);
  }

  Row row(String label, IntFunction<OptionalDouble> values, Style style, boolean total) {
    return new Row(Stream.concat(Stream.of(label), years().mapToObj(year -> writer.format(values.apply(year), style)))
        .toList(), total);
  }

  void table(Row... rows) {
    table(writer.unit(), rows);
  }

  void table(String corner, Row... rows) {
    writer.table(Stream.concat(Stream.of(corner), years().mapToObj(writer::year)).toList(), List.of(rows));
  }

  static String capitalised(String words) {
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
