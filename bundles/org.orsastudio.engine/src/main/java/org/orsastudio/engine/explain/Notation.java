package org.orsastudio.engine.explain;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Formula;

/** Writes a formula over letters, one for each named part in the order met: {@code a × (1 - b)}. */
final class Notation {

  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int SIGN = 3;
  private static final int POWER = 4;
  private static final int ATOM = 5;
  private static final int LETTERS = 26;

  private final StringBuilder text = new StringBuilder();
  private final Map<Explanation, String> symbols = new LinkedHashMap<>();
  private final Set<String> reasons = new LinkedHashSet<>();
  private final List<Expression> beside = new ArrayList<>();
  private final int operandCount;

  /** The parts of the formula come first, then those that only stand beside it. */
  Notation(@Nullable Expression formula, List<? extends Formula> others) {
    if (formula != null) {
      write(formula, SUM);
    }
    operandCount = symbols.size();
    int length = text.length();
    others.forEach(other -> beside.add(Expression.of(other)));
    for (int index = 0; index < beside.size(); index++) {
      write(beside.get(index), SUM);
    }
    text.setLength(length);
  }

  String text() {
    return text.toString();
  }

  List<Explanation.Part> parts() {
    List<Explanation.Part> parts = new ArrayList<>();
    symbols.forEach((part, symbol) -> parts.add(new Explanation.Part(symbol, parts.size() < operandCount, part)));
    return List.copyOf(parts);
  }

  List<String> reasons() {
    return List.copyOf(reasons);
  }

  /** As a spreadsheet names its columns. */
  private static String symbol(int index) {
    return (index < LETTERS ? "" : symbol(index / LETTERS - 1)) + (char) ('a' + index % LETTERS);
  }

  private void write(Expression expression, int least) {
    if (expression instanceof Explanation part) {
      text.append(symbols.computeIfAbsent(part, unused -> symbol(symbols.size())));
      return;
    }
    Operation operation = (Operation) expression;
    List<Expression> operands = operation.operands();
    if (operation.operator() == Operator.BECAUSE) {
      reasons.add(operation.reason());
      beside.addAll(operands.subList(1, operands.size()));
      write(operands.get(0), least);
      return;
    }
    boolean bracketed = binding(operation) < least;
    text.append(bracketed ? "(" : "");
    switch (operation.operator()) {
      case NUMBER -> text.append(Double.isFinite(operation.value())
          ? BigDecimal.valueOf(operation.value()).stripTrailingZeros().toPlainString() : operation.value());
      case PLUS -> join(operands, " + ", SUM, SUM);
      case MINUS -> join(operands, " - ", SUM, PRODUCT);
      case TIMES -> join(operands, " × ", PRODUCT, PRODUCT);
      case OVER -> join(operands, " / ", PRODUCT, POWER);
      case POWER -> join(operands, "^", ATOM, ATOM);
      case NEGATED -> {
        text.append('-');
        write(operands.get(0), ATOM);
      }
      default -> {
        text.append(operation.operator().name().toLowerCase(Locale.ROOT)).append('(');
        join(operands, ", ", SUM, SUM);
        text.append(')');
      }
    }
    text.append(bracketed ? ")" : "");
  }

  private void join(List<Expression> operands, String sign, int first, int later) {
    for (int index = 0; index < operands.size(); index++) {
      text.append(index == 0 ? "" : sign);
      write(operands.get(index), index == 0 ? first : later);
    }
  }

  private static int binding(Operation operation) {
    return switch (operation.operator()) {
      case PLUS, MINUS -> SUM;
      case TIMES, OVER -> PRODUCT;
      case NEGATED -> SIGN;
      case POWER -> POWER;
      case NUMBER -> operation.value() < 0 ? SIGN : ATOM;
      default -> ATOM;
    };
  }
}
