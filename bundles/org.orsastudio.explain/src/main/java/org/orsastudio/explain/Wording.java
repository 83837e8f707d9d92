package org.orsastudio.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Heading;
import org.orsastudio.engine.explain.Origin;

/** The words and numbers with which a part of an explanation is shown. */
public final class Wording {

  /** A longer sum is easier to read from its parts than from their letters. */
  private static final int LONGEST_SUM_WRITTEN = 8;
  /** Only squares of amounts are this large. */
  private static final double LARGEST_WRITTEN_OUT = 1e14;
  private static final MathContext DIGITS = new MathContext(7);
  private static final Pattern LONG_DECIMAL = Pattern.compile("\\d+\\.\\d{8,}");

  private Wording() {
  }

  /** Empty for what is no number, such as a table. */
  public static String value(Explanation part) {
    return part.kind() == Explanation.Kind.MISSING ? "no value" : number(part.value(), part.heading().unit());
  }

  /** To seven significant digits, or to the unit if that is more. */
  public static String number(double value, Unit unit) {
    if (!Double.isFinite(value)) {
      return "";
    }
    if (Math.abs(value) >= LARGEST_WRITTEN_OUT) {
      return String.format(Locale.ROOT, "%.6e", value);
    }
    boolean percent = unit == Unit.SHARE || unit == Unit.RATE || (unit == Unit.FREQUENCY && Math.abs(value) < 1);
    BigDecimal exact = BigDecimal.valueOf(value).movePointRight(percent ? 2 : 0);
    int most = unit == Unit.MONEY || unit == Unit.MONEY_PER_YEAR ? 4 : 10;
    int decimals = Math.min(most, Math.max(0, exact.round(DIGITS).stripTrailingZeros().scale()));
    BigDecimal rounded = exact.setScale(decimals, RoundingMode.HALF_EVEN).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f", rounded) + (percent ? "%" : "");
  }

  /** Its label, with its name if that says more. */
  public static String title(Explanation part) {
    Heading heading = part.heading();
    return heading.label()
        + heading.name().filter(name -> !(heading.label() + ",").startsWith(name + ",")).map(name -> " [" + name + "]")
            .orElse("");
  }

  /** How it is obtained, a sentence a line, with places as the plan names them. */
  public static List<String> details(Explanation part) {
    return details(part, UnaryOperator.identity());
  }

  static List<String> details(Explanation part, UnaryOperator<Location> places) {
    String note = part.note().orElse("");
    return switch (part.kind()) {
      case FORMULA -> List.of("= " + formula(part) + (note.isEmpty() ? "" : ", since " + note));
      case INPUT -> input(part.origin().orElseThrow(), note, places);
      case METHOD -> List.of("By a method: " + note);
      case UNSTATED -> List.of("NO FORMULA: " + note + (part.parts().isEmpty() ? "" : ". Its parts are what it reads"));
      case MISMATCH -> List.of("DOES NOT RECOMBINE: " + formula(part) + " gives " + recombined(part));
      case MISSING -> List.of(note.substring(0, 1).toUpperCase(Locale.ROOT) + note.substring(1));
    };
  }

  static String recombined(Explanation part) {
    double value = part.recombined().orElseThrow();
    return Double.isFinite(value) ? number(value, part.heading().unit()) : "no number";
  }

  private static List<String> input(Origin origin, String note, UnaryOperator<Location> places) {
    String where = place(places.apply(origin.location())) + origin.written().map(text -> "  " + text).orElse("")
        + (note.isEmpty() ? "" : " (" + note + ")");
    return Stream.concat(Stream.of(where), origin.source().stream().map(Wording::source)).toList();
  }

  static String source(Origin.Source source) {
    return switch (source.status()) {
      case REGULATION -> "Regulation: ";
      case PUBLISHED_STUDY -> "Published study: ";
      case ASSUMED -> "ASSUMED: ";
    } + source.citation();
  }

  /** A whole file has no line. */
  public static String place(Location location) {
    return location.file() + (location.line() > 0 ? ":" + location.line() : "");
  }

  /** Whether its formula adds each of its parts once, and does no more. */
  static boolean isSum(Explanation part) {
    return part.formula().filter(formula -> formula.equals(
        part.parts().stream().map(Explanation.Part::symbol).collect(Collectors.joining(" + ")))).isPresent();
  }

  private static String formula(Explanation part) {
    if (part.parts().size() > LONGEST_SUM_WRITTEN && isSum(part)) {
      return "the sum of its " + part.parts().size() + " parts";
    }
    return LONG_DECIMAL.matcher(part.formula().orElseThrow())
        .replaceAll(number -> new BigDecimal(number.group()).round(DIGITS).stripTrailingZeros().toPlainString());
  }
}
