package org.orsastudio.market;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.tables.Worksheet;

/**
 * The head of a curve's column in EIOPA's workbook.
 *
 * @param index counted from 1
 * @param identifier such as CH_31_12_2022_GVT_LLP_15_EXT_45_UFR_2.45: the country, or EUR, then the reference date
 */
record EiopaColumn(int index, String name, String identifier, Location location) {

  private static final String EURO = "EUR";
  private static final Pattern IDENTIFIER =
      Pattern.compile("(?i)(?<area>[A-Z]{2,3})_(?<day>\\d{1,2})_(?<month>\\d{1,2})_(?<year>\\d{4})_.*");
  private static final List<String> COUNTRIES = List.of(Locale.getISOCountries());

  static boolean isIdentifier(String text) {
    return IDENTIFIER.matcher(text).matches();
  }

  LocalDate referenceDate() {
    Matcher parts = parts();
    try {
      return LocalDate.of(Integer.parseInt(parts.group("year")), Integer.parseInt(parts.group("month")),
          Integer.parseInt(parts.group("day")));
    } catch (DateTimeException impossible) {
      throw new InputException(location, "'" + identifier + "' does not hold a day of the calendar");
    }
  }

  boolean isCalled(String wanted) {
    return Worksheet.sameName(wanted, name) || Worksheet.sameName(wanted, area())
        || currency().filter(code -> Worksheet.sameName(wanted, code)).isPresent();
  }

  /**
   * The currency whose own curve this is. An ISO currency code starts with the code of the country that issues it, so
   * CHF is Switzerland and not Liechtenstein, and EUR is no member state: their volatility adjustments may differ.
   */
  Optional<String> currency() {
    String area = area().equals("UK") ? "GB" : area();
    if (area.equals(EURO)) {
      return Optional.of(EURO);
    }
    return Optional.of(area).filter(COUNTRIES::contains)
        .map(country -> Currency.getInstance(new Locale.Builder().setRegion(country).build()))
        .map(Currency::getCurrencyCode).filter(code -> code.startsWith(area));
  }

  private String area() {
    return parts().group("area").toUpperCase(Locale.ROOT);
  }

  private Matcher parts() {
    Matcher parts = IDENTIFIER.matcher(identifier);
    if (!parts.matches()) {
      throw new IllegalStateException("not the identifier of a curve: " + identifier);
    }
    return parts;
  }
}
