package org.orsastudio.tests.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.orsastudio.engine.explain.Explanation;

/** Evaluates an expression of the study language from its text, and from the parts that an explanation shows for it. */
final class WrittenValue {

  private static final Pattern TOKEN = Pattern.compile("\\d[\\d_.]*(?:%|[a-z]*)|[\\p{L}_][\\p{L}\\d_.]*|\\S");
  private static final Map<String,
      Double> SUFFIXES = Map.of("", 1.0, "%", 0.01, "bp", 1e-4, "k", 1e3, "m", 1e6, "bn", 1e9);

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Explanation input;
  /** The calendar year of the valuation date. */
  private final int firstYear;

  private WrittenValue(String text, Explanation input, int firstYear) {
    this.input = input;
    this.firstYear = firstYear;
    TOKEN.matcher(text.replaceAll(" per year| years?\\b| [A-Z]{3}\\b", "")).results()
        .forEach(token -> tokens.add(token.group()));
  }

  /** One that is the same in every year is worked out for the first plan year. */
  static double of(String text, Explanation input, int firstYear) {
    return new WrittenValue(text, input, firstYear).expression().applyAsDouble(input.heading().year().orElse(1));
  }

  private boolean skip(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }

  private IntToDoubleFunction expression() {
    IntToDoubleFunction base = sum();
    if (skip("growing")) {
      IntToDoubleFunction rate = sum();
      return year -> IntStream.rangeClosed(1, year).mapToDouble(past -> 1 + rate.applyAsDouble(past))
          .reduce(base.applyAsDouble(year), (value, factor) -> value * factor);
    }
    if (skip("following")) {
      IntToDoubleFunction index = sum();
      return year -> base.applyAsDouble(year) * index.applyAsDouble(year) / index.applyAsDouble(0);
    }
    return base;
  }

  private static IntToDoubleFunction join(
      IntToDoubleFunction left, DoubleBinaryOperator sign, IntToDoubleFunction right) {
    return year -> sign.applyAsDouble(left.applyAsDouble(year), right.applyAsDouble(year));
  }

  private IntToDoubleFunction sum() {
    IntToDoubleFunction total = product();
    while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
      total = join(total, tokens.remove().equals("+") ? Double::sum : (left, right) -> left - right, product());
    }
    return total;
  }

  private IntToDoubleFunction product() {
    IntToDoubleFunction total = atom();
    while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
      total = join(
          total, tokens.remove().equals("*") ? (left, right) -> left * right : (left, right) -> left / right, atom());
    }
    return total;
  }

  private IntToDoubleFunction atom() {
    String token = tokens.remove();
    if (token.equals("-")) {
      return join(year -> 0, (zero, value) -> -value, atom());
    }
    if (Character.isDigit(token.charAt(0))) {
      String digits = token.replaceAll("[^\\d.]", "");
      return year -> Double.parseDouble(digits) * SUFFIXES.get(token.replaceAll("[\\d._]", ""));
    }
    if (!token.matches("[(\\[]") && !skip("(")) {
      return year -> shown(token, year);
    }
    List<IntToDoubleFunction> arguments = new ArrayList<>();
    List<Integer> years = new ArrayList<>();
    do {
      if (token.equals("[") && tokens.stream().skip(1).findFirst().orElse("").equals(":")) {
        years.add(Integer.parseInt(tokens.remove()) - firstYear);
        tokens.remove();
      } else {
        years.add(arguments.size() + 1);
      }
      if (skip("mean") || skip("sd")) {
        skip("=");
      }
      arguments.add(expression());
    } while (skip(","));
    tokens.remove();
    return switch (token) {
      case "min" -> join(arguments.get(0), Math::min, arguments.get(1));
      case "max" -> join(arguments.get(0), Math::max, arguments.get(1));
      case "[" -> year ->
          arguments.get((int) Math.max(0, years.stream().filter(from -> from <= year).count() - 1)).applyAsDouble(year);
      // Brackets, or a distribution, which stands for its mean.
      default -> arguments.get(0);
    };
  }

  private double shown(String name, int year) {
    return input.parts().stream().map(Explanation.Part::explanation)
        .filter(part -> part.heading().name().filter(List.of(name, "company." + name)::contains).isPresent())
        .filter(part -> part.heading().year().orElse(year) == year || input.heading().year().isEmpty())
        .findFirst().orElseThrow(
            () -> new AssertionError(input.heading().label() + " does not show " + name + " in year " + year))
        .value();
  }
}
