package org.orsastudio.market;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.tables.Worksheet;

/**
 * One sheet of curves, a column each: a name, an identifier, the parameters, then a rate a year. The column before the
 * first curve labels the rows. Everything is found by its label, never by its position.
 */
final class EiopaSheet {

  // The sheet gives the ultimate forward rate in percent, and the adjustments in basis points.
  private static final int PERCENT = -2;
  private static final int BASIS_POINTS = -4;
  private static final MathContext PARAMETER_DIGITS = new MathContext(14);

  private final Worksheet sheet;
  private final int identifierRow;
  private final int labelColumn;
  private final List<EiopaColumn> columns;

  EiopaSheet(Worksheet sheet) {
    this.sheet = sheet;
    this.identifierRow = sheet.rows().stream().filter(row -> !columnsOn(sheet, row).isEmpty()).findFirst()
        .orElseThrow(() -> new InputException(sheet.location(), "no curve has an identifier in the form"
            + " EUR_31_12_2022_SWP_...; use the workbook as EIOPA publishes it, with its formulas calculated"));
    this.columns = columnsOn(sheet, identifierRow);
    this.labelColumn = columns.get(0).index() - 1;
  }

  /** By currency code, by country code or by name. */
  EiopaColumn column(String wanted) {
    List<EiopaColumn> found = columns.stream().filter(column -> column.isCalled(wanted)).toList();
    if (found.size() > 1) {
      throw new InputException(found.get(1).location(), "there are several curves for '" + wanted + "'");
    }
    if (found.isEmpty()) {
      List<String> names = columns.stream().map(EiopaColumn::name).toList();
      throw new InputException(sheet.location(), "no curve for '" + wanted + "'"
          + Spelling.nearest(wanted, names).map(name -> " (did you mean '" + name + "'?)").orElse("")
          + "; the currencies are "
          + columns.stream().flatMap(column -> column.currency().stream()).sorted().collect(Collectors.joining(", "))
          + "; the names are " + String.join(", ", names));
    }
    return found.get(0);
  }

  EiopaCurve curve(EiopaColumn column, boolean withVolatilityAdjustment) {
    return new EiopaCurve(column.name(), column.referenceDate(), parameter(column, "UFR", PERCENT),
        years(column, "LLP"), years(column, "Convergence"), parameter(column, "alpha", 0),
        parameter(column, "CRA", BASIS_POINTS),
        withVolatilityAdjustment ? OptionalDouble.of(volatilityAdjustment(column)) : OptionalDouble.empty(),
        rates(column));
  }

  /** The rates follow the last parameter, one for every year. */
  ZeroCurve rates(EiopaColumn column) {
    int lastParameter = row("VA");
    Map<Double, Double> rates = new TreeMap<>();
    for (int year = 1; year <= Checks.LONGEST_MATURITY; year++) {
      int row = lastParameter + year;
      if (!sheet.text(row, labelColumn).equals(String.valueOf(year))) {
        throw new InputException(sheet.location(row, labelColumn), "expected the maturity " + year
            + " here; a published curve has a rate for each year from 1 to " + Checks.LONGEST_MATURITY);
      }
      double rate = sheet.number(row, column.index()).doubleValue();
      if (Math.abs(rate) >= 1) {
        throw new InputException(sheet.location(row, column.index()),
            "a rate of " + Checks.written(100 * rate) + "% is not credible; the published rates are decimals");
      }
      rates.put((double) year, rate);
    }
    return ZeroCurve.of(rates);
  }

  /** Where there is none, the sheet repeats the basic curve, which must not pass for an adjusted one. */
  private double volatilityAdjustment(EiopaColumn column) {
    int row = row("VA");
    if (Worksheet.sameName(sheet.text(row, column.index()), "n/a")) {
      throw new InputException(sheet.location(row, column.index()),
          "EIOPA publishes no volatility adjustment for " + column.name() + "; use the curve without it");
    }
    return parameter(column, "VA", BASIS_POINTS);
  }

  private int years(EiopaColumn column, String label) {
    double years = parameter(column, label, 0);
    if (years != Math.rint(years) || years < 1 || years > Checks.LONGEST_MATURITY) {
      throw new InputException(sheet.location(row(label), column.index()),
          label + " must be a whole number of years from 1 to " + Checks.LONGEST_MATURITY);
    }
    return (int) years;
  }

  private double parameter(EiopaColumn column, String label, int powerOfTen) {
    int row = row(label);
    // Drops the binary noise of a stored value such as 15.000000000000002.
    BigDecimal number = sheet.number(row, column.index()).round(PARAMETER_DIGITS);
    return (sheet.isPercentage(row, column.index()) ? number : number.scaleByPowerOfTen(powerOfTen)).doubleValue();
  }

  private int row(String label) {
    return sheet.rows().stream()
        .filter(row -> row > identifierRow && Worksheet.sameName(sheet.text(row, labelColumn), label)).findFirst()
        .orElseThrow(() -> new InputException(sheet.location(),
            "no row is labelled '" + label + "'; use the workbook as EIOPA publishes it"));
  }

  private static List<EiopaColumn> columnsOn(Worksheet sheet, int row) {
    return IntStream.rangeClosed(1, sheet.lastColumn(row))
        .filter(index -> EiopaColumn.isIdentifier(sheet.text(row, index)))
        .mapToObj(index ->
            new EiopaColumn(index, sheet.text(row - 1, index), sheet.text(row, index), sheet.location(row, index)))
        .toList();
  }
}
