package org.orsastudio.book.creditor.estimate;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** What the estimators share: a name, a sentence of help, and parameters. */
abstract class Estimator implements ModelKind {
  private final String name;
  private final String help;
  private final List<Parameter> parameters;

  Estimator(String name, String help, Parameter... parameters) {
    this.name = name;
    this.help = help;
    this.parameters = List.of(parameters);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String help() {
    return help;
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  static Parameter whole(String name, String help, int least, int most) {
    return Parameter.constant(name, Unit.NUMBER, help).in(Range.between(least, most)).with(Parameter.Trait.WHOLE);
  }

  static LocalDate date(Arguments given, Parameter parameter) {
    try {
      return LocalDate.parse(given.text(parameter));
    } catch (DateTimeParseException unreadable) {
      throw new InputException(given.location(parameter), parameter.name() + " is a date, such as \"2016-12-31\"");
    }
  }

  /** Empty if blank or 31 December 9999, which systems write for an end that is not known, also as a day number. */
  static Optional<LocalDate> end(Row row, Column column) {
    return row.isBlank(column) || row.text(column).equals("2958465") ? Optional.empty()
        : Optional.of(row.date(column)).filter(day -> day.getYear() < 9999);
  }

  static double notNegative(Row row, Column column) {
    if (row.number(column) < 0) {
      throw new InputException(row.location(column), "'" + column.header() + "' cannot be negative");
    }
    return row.number(column);
  }

  /** Reads every row, and reports all those at fault at once. */
  static <T> List<T> each(Table table, Function<Row, T> reader) {
    Diagnostics found = new Diagnostics();
    List<T> read = table.rows().stream().flatMap(row -> found.attempt(() -> reader.apply(row)).stream()).toList();
    found.throwIfErrors();
    if (read.isEmpty()) {
      throw new InputException(table.location(), "the table has no row");
    }
    return read;
  }
}
