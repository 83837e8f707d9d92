package org.orsastudio.dsl.builtin;

import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;

/** The parameters of {@code curve} and {@code currency} declarations. */
public final class MarketParameters {

  public static final String FORWARD = "forward";

  public static final Parameter QUOTES = Parameter.file("from",
      "Zero rates, par rates, treasury yields or EIOPA's monthly workbook.").optional();
  public static final Parameter FLAT_RATE = Parameter.constant("flat_rate", Unit.RATE,
      "One zero rate for all maturities, in place of a table.").in(Range.between(-0.5, 1)).optional();
  public static final Parameter CURRENCY = Parameter.choice("currency",
      "The currency that it discounts; the study's if left out.").optional();
  public static final Parameter EVOLUTION = Parameter.choice("evolution",
      "Whether later years' curves are today's forward curves, or today's curve unchanged.", FORWARD, "constant")
      .orElse(FORWARD);
  public static final Parameter SCALE = Parameter.driver("scale", Unit.SHARE,
      "Multiplies every zero rate at the year end. It is what the curve's 'rises' and 'falls' change.")
      .in(Range.NOT_NEGATIVE).orElse(1);
  public static final Parameter SHIFT = Parameter.driver("shift", Unit.RATE,
      "Added to every zero rate at the year end, after scale. It is what the curve's 'shifts' changes.")
      .in(Range.between(-0.5, 0.5)).orElse(0);
  public static final Parameter CREDIT_RISK_ADJUSTMENT = Parameter.constant("credit_risk_adjustment", Unit.SHARE,
      "Points taken off swap rates to make them risk-free, such as 10bp.").in(Range.between(0, 0.05)).orElse(0);
  public static final Parameter VOLATILITY_ADJUSTMENT = Parameter.driver("volatility_adjustment", Unit.SHARE,
      "Points added to the liquid rates on which provisions are discounted, such as 20bp.")
      .in(Range.between(-0.05, 0.05)).orElse(0);

  /** The maturities, in years, at which a curve can be bent. */
  public static final List<Integer> NODES = List.of(1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50);
  public static final List<Parameter> NODE_SHIFTS = NODES.stream().map(years -> Parameter.driver(
      "shift_" + years + "y", Unit.RATE, "Added on top of shift at " + years + " years, and in part up to the"
      + " neighbouring maturities.").in(Range.between(-0.5, 0.5)).orElse(0)).toList();

  public static final List<Parameter> CURVE = Stream.concat(Stream.of(
      QUOTES, FLAT_RATE, CURRENCY, EVOLUTION, SCALE, SHIFT, CREDIT_RISK_ADJUSTMENT, VOLATILITY_ADJUSTMENT),
      NODE_SHIFTS.stream()).toList();

  public static final Parameter EXCHANGE_RATE = Parameter.driver("rate", Unit.MONEY,
      "The price of one unit in the study's currency, at the year end.").in(Range.POSITIVE);

  public static final List<Parameter> FOREIGN_CURRENCY = List.of(EXCHANGE_RATE);

  private MarketParameters() {
  }
}
