package org.orsastudio.dsl.builtin;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Rating;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.AssetLine;

/** The kinds of holding in a portfolio, and their parameters. */
public final class HoldingParameters {

  public static final Parameter WEIGHT = Parameter.driver("weight", Unit.SHARE,
      "Its share of the traded investments, usually set in the target block.").in(Range.ZERO_TO_ONE).optional();
  public static final Parameter VALUE = Parameter.constant("value", Unit.MONEY,
      "Market value at the valuation date. An amount in a foreign currency makes it a foreign holding.")
      .in(Range.NOT_NEGATIVE).with(Parameter.Trait.ANY_CURRENCY);
  public static final Parameter COST = Parameter.constant("cost", Unit.MONEY,
      "Value in the tax accounts; the market value if left out.").in(Range.NOT_NEGATIVE).optional();
  public static final Parameter GROWTH = Parameter.driver("growth", Unit.RATE,
      "The planned rise in price.").in(Range.between(-1, 1)).orElse(0);
  public static final Parameter PRICE = Parameter.driver("price", Unit.SHARE,
      "The year's price move on top of growth, as a factor. A fall in one year lasts.")
      .in(Range.NOT_NEGATIVE).with(Parameter.Trait.YEARLY_MOVE).orElse(1);
  public static final Parameter DIVIDEND_YIELD = Parameter.driver("dividend_yield", Unit.RATE,
      "Dividends, on the value at the start of the year.").in(Range.ZERO_TO_ONE).orElse(0);
  public static final Parameter RENTAL_YIELD = Parameter.driver("rental_yield", Unit.RATE,
      "Net rents, on the value at the start of the year.").in(Range.between(-1, 1)).orElse(0);
  public static final Parameter INTEREST = Parameter.driver("interest", Unit.RATE,
      "Interest earned; the one-year risk-free rate if left out.").in(Range.between(-1, 1)).optional();
  public static final Parameter CATEGORY = Parameter.choice("category",
      "The row of the regime's equity shocks; the holding's name if left out.").optional();
  public static final Parameter ISSUER = Parameter.text("issuer",
      "The one company, building or bank behind it. Left out, it counts as diversified.").optional();
  public static final Parameter RATING = Parameter.choice("rating",
      "The issuer's rating.", Rating.keys().toArray(String[]::new)).orElse(Rating.UNRATED.key());
  public static final Parameter LINES = Parameter.table("from", "The bonds, one a row.").optional();
  public static final Parameter BOND_VALUE = Parameter.constant("value", Unit.MONEY,
      "In place of a table: the market value, held as one bond at par.")
      .in(Range.POSITIVE).with(Parameter.Trait.ANY_CURRENCY).optional();
  public static final Parameter TERM = Parameter.constant("term", Unit.YEARS, "That bond's term.")
      .in(Range.between(1, 100)).with(Parameter.Trait.WHOLE).optional();
  public static final Parameter COUPON = Parameter.constant("coupon", Unit.RATE,
      "That bond's yield; the risk-free par rate if left out.").in(Range.between(-0.05, 0.5)).optional();
  public static final Parameter ISSUER_TYPE = Parameter.choice("issuer_type", "That bond's sort of issuer.",
      AssetLine.GOVERNMENT, AssetLine.OTHER_GOVERNMENT, AssetLine.CORPORATE, AssetLine.COVERED).optional();
  public static final Parameter SPREAD = Parameter.driver("spread", Unit.RATE,
      "A further spread at the year end, on top of each bond's own.").in(Range.between(-0.5, 0.5)).orElse(0);
  public static final Parameter REINVESTMENT_TERM = Parameter.constant("reinvestment_term", Unit.YEARS,
      "The term of the par bonds bought.").in(Range.between(1, 50)).with(Parameter.Trait.WHOLE).orElse(5);
  public static final Parameter LIQUID_SHARE = Parameter.driver("liquid_share", Unit.SHARE,
      "The share of its value that could be turned into cash within the year. It affects only the liquidity figures.")
      .in(Range.ZERO_TO_ONE);

  /** Those that describe bonds without a table. */
  public static final List<Parameter> MODEL_BOND = List.of(BOND_VALUE, TERM, COUPON, ISSUER_TYPE, ISSUER, RATING, COST);

  public static final String BONDS = "bonds";
  public static final String EQUITY = "equity";
  public static final String PROPERTY = "property";
  public static final String CASH = "cash";

  public static final Map<String, List<Parameter>> BY_KIND = Collections.unmodifiableMap(new TreeMap<>(Map.of(
      BONDS, Stream.concat(Stream.of(LINES, SPREAD, REINVESTMENT_TERM, WEIGHT, LIQUID_SHARE.orElse(1)),
          MODEL_BOND.stream()).toList(),
      EQUITY, List.of(VALUE, COST, CATEGORY, GROWTH, PRICE, DIVIDEND_YIELD, ISSUER, RATING, WEIGHT,
          LIQUID_SHARE.orElse(0)),
      PROPERTY, List.of(VALUE, COST, GROWTH, PRICE, RENTAL_YIELD, ISSUER, WEIGHT, LIQUID_SHARE.orElse(0)),
      CASH, List.of(VALUE, INTEREST, ISSUER, RATING, WEIGHT, LIQUID_SHARE.orElse(1)))));

  private HoldingParameters() {
  }
}
