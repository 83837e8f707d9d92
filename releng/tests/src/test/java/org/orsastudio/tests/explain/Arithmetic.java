package org.orsastudio.tests.explain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Evaluates a formula from its printed text, as a reader with a calculator would. */
final class Arithmetic {

  private static final Pattern TOKEN = Pattern.compile("[\\d.]+|[a-z]+|\\S");

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, Double> values;
  private final Set<String> used = new HashSet<>();
  private double largestTerm;
  private final double result;

  Arithmetic(String formula, Map<String, Double> values) {
    this.values = values;
    TOKEN.matcher(formula).results().forEach(token -> tokens.add(token.group()));
    result = sum();
    if (!tokens.isEmpty()) {
      throw new AssertionError("cannot read " + formula);
    }
  }

  /**
   * Whether it gives a value, to one part in a billion of the largest term that was added or taken off. An amount may
   * be off by a hundredth of a cent besides: a loss near 0 carries the rounding of the two valuations behind it.
   */
  boolean gives(double value, boolean isAmount) {
    return Math.abs(result - value) <= 1e-9 * Math.max(largestTerm, Math.abs(value)) + (isAmount ? 1e-4 : 1e-12);
  }

  double result() {
    return result;
  }

  Set<String> used() {
    return used;
  }

  private boolean skip(String token) {
    return token.equals(tokens.peek()) && tokens.poll() != null;
  }

  private double sum() {
    double total = product();
    while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
      double term = (tokens.remove().equals("+") ? 1 : -1) * product();
      largestTerm = Math.max(largestTerm, Math.abs(term));
      total += term;
    }
    return total;
  }

  private double product() {
    double total = signed();
    while ("×".equals(tokens.peek()) || "/".equals(tokens.peek())) {
      total = tokens.remove().equals("×") ? total * signed() : total / signed();
    }
    return total;
  }

  private double signed() {
    if (skip("-")) {
      return -signed();
    }
    double base = atom();
    return skip("^") ? Math.pow(base, atom()) : base;
  }

  private double atom() {
    String token = tokens.remove();
    if (Character.isDigit(token.charAt(0))) {
      return Double.parseDouble(token);
    }
    if (!token.equals("(") && !skip("(")) {
      used.add(token);
      return Objects.requireNonNull(values.get(token), token);
    }
    double first = sum();
    double second = skip(",") ? sum() : Double.NaN;
    tokens.remove();
    return switch (token) {
      case "(" -> first;
      case "min" -> Math.min(first, second);
      case "max" -> Math.max(first, second);
      case "sqrt" -> Math.sqrt(first);
      case "exp" -> Math.exp(first);
      case "log" -> Math.log(first);
      default -> throw new AssertionError("unknown function " + token);
    };
  }
}
