package org.orsastudio.engine.explain;

/** What an {@link Operation} does with its operands. */
enum Operator {
  NUMBER, PLUS, MINUS, TIMES, OVER, POWER, NEGATED, MIN, MAX, SQRT, EXP, LOG,
  /** Has the value of its first operand. The others decided that this formula applies. */
  BECAUSE
}
