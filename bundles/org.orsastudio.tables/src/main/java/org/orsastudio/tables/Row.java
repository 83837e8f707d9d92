package org.orsastudio.tables;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.regex.Pattern;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/**
 * A row of data. Each method that gives a value reads the whole cell or throws an {@link InputException} that points
 * at it. A blank cell has no value: ask {@link #isBlank} first where blanks are allowed.
 */
public final class Row {

  // Outside these bounds a bare rate is far more likely a percentage that lacks its sign.
  private static final double LOWEST_BARE_RATE = -0.05;
  private static final double HIGHEST_BARE_RATE = 0.25;
  // 1954 to 2119, so that a year or a count is not taken for a date.
  private static final int FIRST_SERIAL_DATE = 20_000;
  private static final int LAST_SERIAL_DATE = 80_000;
  private static final Pattern SERIAL_DATE = Pattern.compile("\\d{5}(?:\\.0+)?");
  private static final Pattern COMPACT_DATE = Pattern.compile("(?:19|20|21)\\d{6}");

  private final Line line;
  private final Location location;
  private final Conventions conventions;

  Row(Line line, Location location, Conventions conventions) {
    this.line = line;
    this.location = location;
    this.conventions = conventions;
  }

  public Location location() {
    return location;
  }

  public Location location(Column column) {
    return new Location(location.file(), line.number(), column.index() + 1);
  }

  public boolean isBlank(Column column) {
    return line.cell(column.index()).isBlank();
  }

  /** Without surrounding spaces. A workbook's date is given as yyyy-mm-dd. */
  public String text(Column column) {
    return filled(column).text();
  }

  /** A finite number. A percent sign, in the cell or at the end of the header, divides it by 100. */
  public double number(Column column) {
    Cell cell = filled(column);
    BigDecimal written = cell.isStoredNumber() ? new BigDecimal(cell.text()) : writtenNumber(column);
    boolean inHundredths = cell.kind() != Cell.Kind.PERCENTAGE && isPercentage(column);
    // Moving the point before rounding makes 2.97% the same double as 0.0297.
    double value = (inHundredths ? written.scaleByPowerOfTen(-2) : written).doubleValue();
    if (!Double.isFinite(value)) {
      throw refusal(column, "is too large");
    }
    return value;
  }

  public int integer(Column column) {
    double value = number(column);
    if (value != Math.rint(value) || isPercentage(column)) {
      throw refusal(column, "is not a whole number");
    }
    if (Math.abs(value) > Integer.MAX_VALUE) {
      throw refusal(column, "is too large");
    }
    return (int) value;
  }

  /** Whether the value is marked as a percentage: by its sign, its format in a workbook or its header. */
  public boolean isPercentage(Column column) {
    return !isBlank(column) && (column.isInPercent() || showsPercentSign(column));
  }

  /**
   * A rate of interest, as a decimal. Refuses a number without a percent sign that may well be a percentage: one above
   * 0.25 or below -0.05, or one in a column whose other cells have the sign. Use {@link #number} for shares and ratios.
   */
  public double rate(Column column) {
    double value = number(column);
    if (!isPercentage(column)) {
      if (value < LOWEST_BARE_RATE || value > HIGHEST_BARE_RATE) {
        throw refusal(column, "would be a rate of " + percent(value) + "; if it is a percentage, add the percent sign"
            + " or end the header with (%); if that rate is meant, write it with the sign");
      }
      if (value != 0 && column.units().hasPercentages()) {
        throw refusal(column, "has no percent sign, unlike other rates in the column; write them all the same way");
      }
    } else if (Math.abs(value) >= 1) {
      throw refusal(column, "is a rate of " + percent(value) + ", which is not credible");
    } else if (value != 0 && !showsPercentSign(column) && column.units().largestBare() <= HIGHEST_BARE_RATE) {
      throw refusal(column, "is under a header that says percent, but the column looks like decimals; add the percent"
          + " sign to each rate, or take it out of the header");
    }
    return value;
  }

  /** Present if the cell names a month in English or French, with its year: "janv. 2024", "March 2024". */
  public Optional<YearMonth> namedMonth(Column column) {
    return WrittenDate.namedMonth(text(column));
  }

  public LocalDate date(Column column) {
    String text = text(column);
    Optional<Readings<LocalDate>> readings = WrittenDate.parse(text);
    if (readings.isEmpty()) {
      return dateFromDigits(text).orElseThrow(() -> refusal(column,
          "is not a date; write a day of the calendar with a four-digit year, such as 2024-12-31"));
    }
    return conventions.date(readings.get()).orElseThrow(() -> refusal(column, readings.get().certain().isPresent()
        ? "does not have the order of day and month that the option dates gives"
        : "may be " + either(readings.get()) + "; set the option dates to \"day_first\" or \"month_first\""));
  }

  private Optional<LocalDate> dateFromDigits(String text) {
    if (COMPACT_DATE.matcher(text).matches()) {
      int digits = Integer.parseInt(text);
      return WrittenDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
    }
    return Optional.of(text).filter(SERIAL_DATE.asMatchPredicate()).map(days -> Integer.parseInt(days.substring(0, 5)))
        .filter(days -> days >= FIRST_SERIAL_DATE && days <= LAST_SERIAL_DATE).map(conventions::serialDate);
  }

  private BigDecimal writtenNumber(Column column) {
    String text = text(column);
    WrittenNumber number = WrittenNumber.parse(text).orElseThrow(() -> refusal(column, "is not a number"));
    if (!number.currency().isEmpty() && column.units().currencies().size() > 1) {
      throw refusal(column, "is among amounts in several currencies: " + Text.list(column.units().currencies()));
    }
    return conventions.number(text, number.value()).orElseThrow(() -> refusal(column,
        number.value().certain().isPresent()
            ? "does not have the decimal mark that the option decimal gives"
            : "may be " + either(number.value()) + "; set the option decimal to \"comma\" or \"point\""));
  }

  private boolean showsPercentSign(Column column) {
    Cell cell = line.cell(column.index());
    return cell.kind() == Cell.Kind.PERCENTAGE || cell.text().contains("%");
  }

  private Cell filled(Column column) {
    Cell cell = line.cell(column.index());
    if (cell.isBlank()) {
      throw new InputException(location(column), "the cell in " + column + " is blank, and a value is needed");
    }
    if (cell.kind() == Cell.Kind.FAULT) {
      throw refusal(column, "has no value; mend or recalculate the workbook, then save it");
    }
    return cell;
  }

  private InputException refusal(Column column, String reason) {
    return new InputException(location(column),
        Text.quote(line.cell(column.index()).text()) + " in " + column + " " + reason);
  }

  private static String either(Readings<?> readings) {
    return readings.first().orElseThrow() + " or " + readings.second().orElseThrow();
  }

  private static String percent(double value) {
    return BigDecimal.valueOf(value).scaleByPowerOfTen(2).stripTrailingZeros().toPlainString() + "%";
  }
}
