package org.orsastudio.engine.assets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.orsastudio.api.Range;
import org.orsastudio.api.Rating;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.engine.market.CurvePlan;
import org.orsastudio.engine.market.Market;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;

/** Reads a table of bonds and fits each one's spread to its price. */
final class BondReader {

  private static final List<String> CATEGORIES =
      List.of(AssetLine.GOVERNMENT, AssetLine.OTHER_GOVERNMENT, AssetLine.CORPORATE, AssetLine.COVERED);
  private static final Set<Integer> COUPONS_PER_YEAR = Set.of(1, 2, 4, 12);
  private static final int LONGEST_TERM = 150;
  /** Outside these a price is more likely mistyped than distressed. */
  private static final Range USUAL_SPREADS = Range.between(-0.02, 0.15);
  /** Close to maturity, the rounding of a price is enough to give a wild spread. */
  private static final double HARMLESS_PRICE_GAP = 0.005;

  private final Table table;
  private final LocalDate valuationDate;
  private final Market market;
  private final Diagnostics warnings;
  private final Column identifier;
  private final Column issuer;
  private final Column category;
  private final Column nominal;
  private final Column coupon;
  private final Column maturity;
  private final Column price;
  private final boolean priceIsClean;
  private final Optional<Column> rating;
  private final Optional<Column> currency;
  private final Optional<Column> frequency;
  private final Optional<Column> cost;

  BondReader(Table table, LocalDate valuationDate, Market market, Diagnostics warnings) {
    this.table = table;
    this.valuationDate = valuationDate;
    this.market = market;
    this.warnings = warnings;
    table.requireKnownRoles("id", "issuer", "issuer_type", "nominal", "coupon", "maturity", "market_value",
        "clean_price", "rating", "currency", "coupons_per_year", "cost");
    identifier = table.column("id", "isin", "code");
    issuer = table.column("issuer", "émetteur");
    category = table.column("issuer_type", "type d'émetteur");
    nominal = table.column("nominal", "face_value");
    coupon = table.column("coupon", "coupon_rate", "taux facial");
    maturity = table.column("maturity", "maturity_date", "échéance", "date d'échéance");
    Optional<Column> value = table.optionalColumn("market_value", "valeur de marché");
    Optional<Column> clean = table.optionalColumn("clean_price", "cours pied de coupon");
    priceIsClean = value.isEmpty();
    price = value.or(() -> clean).orElseThrow(() -> new InputException(table.location(),
        "the bonds need a column market_value, with accrued interest, or clean_price, per 100 of nominal; if it has"
            + " another header, say which, as in columns (market_value \"…\")"));
    rating = table.optionalColumn("rating", "notation");
    currency = table.optionalColumn("currency", "devise");
    frequency = table.optionalColumn("coupons_per_year", "coupons par an");
    cost = table.optionalColumn("cost", "book_value", "valeur comptable");
  }

  List<Bond> read() {
    Diagnostics diagnostics = new Diagnostics();
    Map<String, Integer> lineOfIdentifier = new HashMap<>();
    List<Bond> bonds = new ArrayList<>();
    for (Row row : table.rows()) {
      diagnostics.check(() -> {
        Integer first = lineOfIdentifier.putIfAbsent(text(row, identifier), row.location().line());
        if (first != null) {
          throw new InputException(
              row.location(identifier), "the bond '" + row.text(identifier) + "' is already on line " + first);
        }
      });
      diagnostics.attempt(() -> bond(row)).ifPresentOrElse(bonds::add, () -> checkEachCell(row, diagnostics));
    }
    diagnostics.throwIfErrors();
    if (bonds.isEmpty()) {
      throw new InputException(table.location(), "the table holds no bond");
    }
    return bonds;
  }

  /** A bond stops at its first fault, so this finds the row's others. */
  private void checkEachCell(Row row, Diagnostics diagnostics) {
    diagnostics.check(() -> text(row, issuer));
    diagnostics.check(() -> schedule(row));
    diagnostics.check(() -> row.rate(coupon));
    diagnostics.check(() -> number(row, nominal, Range.POSITIVE));
    diagnostics.check(() -> number(row, price, Range.POSITIVE));
    cost.ifPresent(column -> diagnostics.check(() -> number(row, column, Range.NOT_NEGATIVE)));
  }

  private Bond bond(Row row) {
    Bond.Issuer owedBy = issuer(row);
    BondSchedule schedule = schedule(row);
    double face = number(row, nominal, Range.POSITIVE);
    double couponRate = row.rate(coupon);
    if (couponRate < 0) {
      throw new InputException(row.location(coupon), "a coupon cannot be negative");
    }
    double quoted = number(row, price, Range.POSITIVE);
    double fullPrice = priceIsClean
        ? (row.isPercentage(price) ? quoted : quoted / 100) + schedule.accrued(couponRate) : quoted / face;
    double value = face * fullPrice * market.openingRate(owedBy.currency());
    return new Bond(owedBy, schedule, face, couponRate, spread(row, owedBy, schedule, couponRate, fullPrice), value,
        cost.map(column -> number(row, column, Range.NOT_NEGATIVE)).orElse(value), row.location());
  }

  private Bond.Issuer issuer(Row row) {
    String type = text(row, category).toLowerCase(Locale.ROOT).replace(' ', '_');
    if (!CATEGORIES.contains(type)) {
      throw new InputException(
          row.location(category), "unknown issuer type '" + row.text(category) + "'" + Spelling.hint(type, CATEGORIES));
    }
    Rating grade = Rating.UNRATED;
    if (rating.isPresent() && !row.isBlank(rating.get())) {
      String written = row.text(rating.get());
      grade = Rating.parse(written).orElseThrow(() -> new InputException(row.location(rating.get()),
          "unknown rating '" + written + "'; expected one of: " + String.join(", ", Rating.keys())));
    } else if (!type.equals(AssetLine.GOVERNMENT)) {
      throw new InputException(
          rating.map(row::location).orElse(row.location()), "the bond needs a rating; write 'unrated' if it has none");
    }
    int index =
        currency.map(column -> market.currency(text(row, column).toUpperCase(Locale.ROOT), row.location(column)))
        .orElse(Market.DOMESTIC);
    return new Bond.Issuer(Optional.of(text(row, issuer)), type, grade, index);
  }

  private BondSchedule schedule(Row row) {
    LocalDate date = row.date(maturity);
    if (!date.isAfter(valuationDate) || date.isAfter(valuationDate.plusYears(LONGEST_TERM))) {
      throw new InputException(row.location(maturity), "the bond matures on " + date
          + ", which is not within " + LONGEST_TERM + " years after the valuation date " + valuationDate);
    }
    int couponsPerYear = frequency.map(row::integer).orElse(1);
    if (!COUPONS_PER_YEAR.contains(couponsPerYear)) {
      throw new InputException(row.location(frequency.orElseThrow()), "a bond pays 1, 2, 4 or 12 coupons a year");
    }
    return new BondSchedule(BondSchedule.yearsBetween(valuationDate, date), couponsPerYear);
  }

  private double spread(Row row, Bond.Issuer owedBy, BondSchedule schedule, double couponRate, double fullPrice) {
    String code = market.code(owedBy.currency());
    CurvePlan curve = market.curveOfBonds(owedBy.currency(), row.location());
    if (schedule.maturity() > curve.lastQuoted() + 1) {
      warnings.warning(table.location(), "some bonds run beyond the last quote of the " + code
          + " curve, which is extrapolated for them");
    }
    double gap = schedule.price(couponRate, 0, curve.opening(), 0) - fullPrice;
    String priced = "a price of " + Unit.SHARE.format(fullPrice) + " of nominal";
    double spread = schedule.spread(couponRate, fullPrice, curve.opening()).orElseThrow(
        () -> new InputException(row.location(price), "no credible spread gives " + priced
            + "; check the units of the price and the nominal"));
    if (!USUAL_SPREADS.contains(spread) && Math.abs(gap) > HARMLESS_PRICE_GAP) {
      warnings.warning(row.location(price), priced + " implies a spread of " + Unit.RATE.format(spread)
          + " a year; check it");
    }
    return spread;
  }

  private static String text(Row row, Column column) {
    if (row.isBlank(column)) {
      throw new InputException(row.location(column), "the cell is empty");
    }
    return row.text(column);
  }

  private static double number(Row row, Column column, Range range) {
    double value = row.number(column);
    if (!range.contains(value)) {
      throw new InputException(
          row.location(column), "'" + row.text(column) + "' must be " + range.describe(Unit.NUMBER));
    }
    return value;
  }
}
