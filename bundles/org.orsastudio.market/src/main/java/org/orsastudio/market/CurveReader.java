package org.orsastudio.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Collectors;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/**
 * Reads a curve in the form that its columns show: {@code maturity} with {@code zero_rate} (annual compounding),
 * {@code maturity} with {@code par_rate} (annual coupons), or treasury yields with {@code maturity_date},
 * {@code value_date} and {@code rate}.
 */
public final class CurveReader {

  private static final List<CurveColumn> RATES_BY_PREFERENCE =
      List.of(CurveColumn.ZERO_RATE, CurveColumn.PAR_RATE, CurveColumn.RATE);

  private CurveReader() {
  }

  /** Reads the curve, or throws an {@link InputException} with all the table's problems. */
  public static ZeroCurve read(Table table) {
    return quotes(table).bootstrap();
  }

  /** Reads the rates as they are quoted, or throws an {@link InputException} with all the table's problems. */
  public static CurveQuotes quotes(Table table) {
    table.requireKnownRoles(Arrays.stream(CurveColumn.values()).map(CurveColumn::role).toArray(String[]::new));
    CurveColumn rate = RATES_BY_PREFERENCE.stream().filter(kind -> table.isAssigned(kind.role())).findFirst()
        .or(() -> RATES_BY_PREFERENCE.stream().filter(kind -> kind.find(table).isPresent()).findFirst())
        .orElseThrow(() -> new InputException(table.location(), "no column of rates; a curve has maturity and"
            + " zero_rate, or maturity and par_rate, or maturity_date, value_date and rate; the headers are "
            + table.columns().stream().map(column -> "'" + column.header() + "'").collect(Collectors.joining(", "))));
    if (rate == CurveColumn.ZERO_RATE) {
      return new CurveQuotes(CurveQuotes.Kind.ZERO_RATES, byMaturity(table, rate.in(table)), table.location());
    }
    if (rate == CurveColumn.PAR_RATE) {
      return new CurveQuotes(CurveQuotes.Kind.PAR_RATES, byMaturity(table, rate.in(table)), table.location());
    }
    Optional<Column> maturity = CurveColumn.MATURITY.find(table);
    Optional<Column> maturityDate = CurveColumn.MATURITY_DATE.find(table);
    // "Échéance" heads either a term or a date; only a value date beside it makes it a date.
    boolean dated = maturityDate.isPresent()
        && (!maturityDate.equals(maturity) || CurveColumn.VALUE_DATE.find(table).isPresent());
    if (maturity.isPresent() && !dated) {
      throw new InputException(rate.in(table).location(), rate.in(table) + " does not say what kind of rate it holds;"
          + " name it zero_rate for annually compounded zero rates, or par_rate for the yields of par bonds");
    }
    return new CurveQuotes(CurveQuotes.Kind.TREASURY_YIELDS, TreasuryYields.read(table), table.location());
  }

  /** The latest value date, if the table has such a column. */
  public static Optional<LocalDate> quoteDate(Table table) {
    return CurveColumn.VALUE_DATE.find(table).flatMap(column -> table.rows().stream()
        .filter(row -> !row.isBlank(column)).map(row -> row.date(column)).max(Comparator.naturalOrder()));
  }

  private static NavigableMap<Double, Double> byMaturity(Table table, Column rate) {
    Column maturity = CurveColumn.MATURITY.in(table);
    Diagnostics problems = new Diagnostics();
    Quotes quotes = new Quotes();
    for (Row row : table.rows()) {
      Optional<Double> years = problems.attempt(() -> Tenors.years(row, maturity));
      Optional<Double> quoted = problems.attempt(() -> row.rate(rate));
      if (years.isPresent() && quoted.isPresent()) {
        problems.check(() -> quotes.add(years.get(), quoted.get(), row.text(maturity), row.location(maturity)));
      }
    }
    problems.throwIfErrors();
    return quotes.rates();
  }
}
