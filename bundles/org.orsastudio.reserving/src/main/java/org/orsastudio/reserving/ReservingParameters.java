package org.orsastudio.reserving;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Table;

/** The parameters that shape a best estimate, the same in a book, in a fit and on the command line. */
public final class ReservingParameters {

  private static final String CHAIN_LADDER = "chain_ladder";

  public static final Parameter TRIANGLE_PERIOD = Parameter.choice("triangle_period",
      "The length of the triangle's periods if they are only numbered; yearly if left out.",
      "yearly", "half_yearly", "quarterly", "monthly").optional();
  public static final Parameter EXCLUDED_LINKS = Parameter.text("excluded_links",
      "Link ratios to leave out: \"2019:1, 2020\" is that of 2019 from period 1 to 2, and all those of 2020.")
      .optional();
  public static final Parameter TAIL = Parameter.constant("tail", Unit.NUMBER,
      "The factor from the last development period to the ultimate, such as 1.02.").in(Range.between(1, 10)).optional();
  public static final Parameter TAIL_CURVE = Parameter.choice("tail_curve",
      "In place of tail: the curve that is fitted to the factors and extended.", "exponential", "inverse_power")
      .optional();
  public static final Parameter TAIL_YEARS = Parameter.constant("tail_years", Unit.YEARS,
      "How long the tail lasts. If left out, a given tail is paid in one year and an exponential runs to its end.")
      .in(Range.between(1, TailCurve.MOST_YEARS)).with(Parameter.Trait.WHOLE).optional();
  public static final Parameter TAIL_ERROR = Parameter.constant("tail_error", Unit.NUMBER,
      "The standard error of the tail factor. If left out, the tail is taken as certain, with a warning.")
      .in(Range.ZERO_TO_ONE).optional();
  public static final Parameter PAST_PREMIUMS = Parameter.table("past_premiums",
      "For Bornhuetter-Ferguson: origin and premium, in the triangle's unit. If left out, the triangle's own table.")
      .optional();
  public static final Parameter PRIOR_LOSS_RATIO = Parameter.constant("prior_loss_ratio", Unit.SHARE,
      "For Bornhuetter-Ferguson: the a priori loss ratio, unless the premiums have a column of that name.")
      .in(new Range(0, true, PriorClaims.HIGHEST_LOSS_RATIO)).optional();
  public static final Parameter RESERVING_METHOD = Parameter.choice("reserving_method",
      "How the triangle's unpaid claims are estimated.", CHAIN_LADDER, "bornhuetter_ferguson").orElse(CHAIN_LADDER);
  public static final Parameter SEASONALITY = Parameter.choice("seasonality",
      "How a plan year's claims fall over its quarters or months: evenly, or as the triangle's ultimates do.",
      "even", "observed").orElse("even");

  /** What every method takes. */
  public static final List<Parameter> FOR_FACTORS =
      List.of(TRIANGLE_PERIOD, EXCLUDED_LINKS, TAIL, TAIL_CURVE, TAIL_YEARS);
  /** What a book adds to its own parameters, for {@link #reserves} and {@link PlanPattern} to read. */
  public static final List<Parameter> FOR_BOOKS = Stream.concat(
      FOR_FACTORS.stream(), Stream.of(RESERVING_METHOD, PAST_PREMIUMS, PRIOR_LOSS_RATIO, SEASONALITY)).toList();

  private ReservingParameters() {
  }

  /** A book's best estimate, from the arguments of {@link #FOR_BOOKS}. */
  public static Reserves reserves(Table data, boolean incremental, Arguments given) {
    ChainLadder chainLadder = chainLadder(data, incremental, given, OptionalDouble.empty());
    if (!given.text(RESERVING_METHOD).equals(CHAIN_LADDER)) {
      return bornhuetterFerguson(chainLadder, data, given);
    }
    for (Parameter unused : List.of(PAST_PREMIUMS, PRIOR_LOSS_RATIO)) {
      if (given.has(unused)) {
        throw new InputException(given.location(unused),
            unused.name() + " has no effect unless reserving_method = bornhuetter_ferguson");
      }
    }
    return chainLadder;
  }

  /**
   * The chain ladder, from the arguments of {@link #FOR_FACTORS}.
   *
   * @param tailError the value of {@link #TAIL_ERROR}, for the methods that take it
   */
  public static ChainLadder chainLadder(Table data, boolean incremental, Arguments given, OptionalDouble tailError) {
    Triangle triangle = TriangleReader.read(data, incremental);
    if (given.has(TRIANGLE_PERIOD)) {
      triangle = triangle.withPeriod(months(given.text(TRIANGLE_PERIOD)), given.location(TRIANGLE_PERIOD));
    }
    Exclusions exclusions = given.has(EXCLUDED_LINKS)
        ? Exclusions.parse(given.text(EXCLUDED_LINKS), triangle, given.location(EXCLUDED_LINKS))
        : Exclusions.NONE;
    Tail tail = tail(given);
    if (tailError.isPresent() && !tail.isPresent()) {
      throw new InputException(given.location(TAIL_ERROR), "tail_error needs a tail above 1 or a tail_curve");
    }
    return ChainLadder.of(triangle, exclusions, tailError.isPresent() ? tail.withError(tailError.getAsDouble()) : tail);
  }

  public static BornhuetterFerguson bornhuetterFerguson(ChainLadder chainLadder, Table data, Arguments given) {
    return BornhuetterFerguson.of(
        chainLadder, given.has(PAST_PREMIUMS) ? given.table(PAST_PREMIUMS) : data, optional(given, PRIOR_LOSS_RATIO));
  }

  /** The value of a constant that may be left out. */
  public static OptionalDouble optional(Arguments given, Parameter parameter) {
    return given.has(parameter) ? OptionalDouble.of(given.number(parameter)) : OptionalDouble.empty();
  }

  /** The constant that a choice names in lower case. */
  public static <E extends Enum<E>> E choice(Arguments given, Parameter parameter, Class<E> type) {
    return Enum.valueOf(type, given.text(parameter).toUpperCase(Locale.ROOT));
  }

  private static Tail tail(Arguments given) {
    OptionalInt years = given.has(TAIL_YEARS) ? OptionalInt.of((int) given.number(TAIL_YEARS)) : OptionalInt.empty();
    if (given.has(TAIL) && given.has(TAIL_CURVE)) {
      throw new InputException(given.location(TAIL_CURVE), "give either tail or tail_curve, not both");
    }
    if (given.has(TAIL_CURVE)) {
      return Tail.fitted(choice(given, TAIL_CURVE, TailCurve.class), years);
    }
    if (given.has(TAIL)) {
      return Tail.given(given.number(TAIL), years.orElse(1));
    }
    if (years.isPresent()) {
      throw new InputException(given.location(TAIL_YEARS), "tail_years needs a tail or a tail_curve");
    }
    return Tail.NONE;
  }

  private static int months(String period) {
    return switch (period) {
      case "monthly" -> Periods.MONTH;
      case "quarterly" -> Periods.QUARTER;
      case "half_yearly" -> Periods.HALF_YEAR;
      default -> Periods.YEAR;
    };
  }
}
