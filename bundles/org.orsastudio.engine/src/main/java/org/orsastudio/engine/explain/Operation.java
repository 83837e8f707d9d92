package org.orsastudio.engine.explain;

import java.util.List;
import java.util.stream.Stream;

/** Arithmetic that has no name, and so is written out in the formula of the part that holds it. */
final class Operation extends Expression {

  private final Operator operator;
  private final List<Expression> operands;
  private final String reason;

  private Operation(Operator operator, List<Expression> operands, String reason, double value, double scale) {
    super(value, scale);
    this.operator = operator;
    this.operands = operands;
    this.reason = reason;
  }

  static Operation literal(double value) {
    return new Operation(Operator.NUMBER, List.of(), "", value + 0.0, Math.abs(value));
  }

  static Operation reasoned(Expression formula, String reason, List<Expression> deciders) {
    return new Operation(Operator.BECAUSE, Stream.concat(Stream.of(formula), deciders.stream()).toList(), reason,
        formula.value(), formula.scale());
  }

  /** Arithmetic on bare numbers alone is done at once. */
  static Operation of(Operator operator, List<Expression> operands) {
    double value = value(operator, operands);
    return Double.isFinite(value) && operands.stream().allMatch(operand -> operand.is(operand.value()))
        ? literal(value) : new Operation(operator, operands, "", value, scale(operator, operands, value));
  }

  private static double value(Operator operator, List<Expression> operands) {
    double first = operands.get(0).value();
    double last = operands.get(operands.size() - 1).value();
    return switch (operator) {
      case PLUS -> operands.stream().mapToDouble(Expression::value).sum();
      case MINUS -> first - last;
      case TIMES -> first * last;
      case OVER -> first / last;
      case POWER -> Math.pow(first, last);
      case NEGATED -> -first;
      case MIN -> Math.min(first, last);
      case MAX -> Math.max(first, last);
      case SQRT -> Math.sqrt(first);
      case EXP -> Math.exp(first);
      case LOG -> Math.log(first);
      case NUMBER, BECAUSE -> first;
    };
  }

  /** How rounding in the operands reaches the result, to first order. */
  private static double scale(Operator operator, List<Expression> operands, double value) {
    Expression first = operands.get(0);
    Expression last = operands.get(operands.size() - 1);
    return Math.max(Math.abs(value), switch (operator) {
      case PLUS, MINUS, NEGATED -> operands.stream().mapToDouble(Expression::scale).max().orElse(0);
      case TIMES -> Math.max(first.scale() * Math.abs(last.value()), Math.abs(first.value()) * last.scale());
      case OVER -> Math.max(first.scale(), Math.abs(value) * last.scale()) / Math.abs(last.value());
      case MIN, MAX -> value == first.value() ? first.scale() : last.scale();
      case SQRT -> Math.sqrt(first.scale());
      case POWER, EXP, LOG, NUMBER, BECAUSE -> 0;
    });
  }

  Operator operator() {
    return operator;
  }

  List<Expression> operands() {
    return operands;
  }

  String reason() {
    return reason;
  }
}
