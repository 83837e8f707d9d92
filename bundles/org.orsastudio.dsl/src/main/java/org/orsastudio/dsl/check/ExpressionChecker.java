package org.orsastudio.dsl.check;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Binary;
import org.orsastudio.model.core.Call;
import org.orsastudio.model.core.ColumnLiteral;
import org.orsastudio.model.core.CorePackage;
import org.orsastudio.model.core.Expression;
import org.orsastudio.model.core.Following;
import org.orsastudio.model.core.Growth;
import org.orsastudio.model.core.NumberLiteral;
import org.orsastudio.model.core.PerPeriod;
import org.orsastudio.model.core.Reference;
import org.orsastudio.model.core.Series;
import org.orsastudio.model.core.Signed;
import org.orsastudio.model.core.TableLiteral;
import org.orsastudio.model.core.TextLiteral;

/** Works out the unit of an expression and the term that evaluates it. Throws at its first fault. */
final class ExpressionChecker {

  private static final int DEEPEST = 200;

  private final Names names;
  private final Header header;
  private final SeriesChecker series;
  private final CallChecker calls = new CallChecker(this);
  private int depth;

  ExpressionChecker(Names names, Header header, Diagnostics diagnostics) {
    this.names = names;
    this.header = header;
    this.series = new SeriesChecker(this, header, diagnostics);
  }

  Value check(Expression expression) {
    if (depth >= DEEPEST) {
      throw new InputException(Nodes.location(expression),
          "operations and references are nested more than " + DEEPEST + " deep here");
    }
    depth++;
    try {
      return dispatch(expression);
    } finally {
      depth--;
    }
  }

  private Value dispatch(Expression expression) {
    if (expression instanceof NumberLiteral literal) {
      return Literals.read(literal);
    } else if (expression instanceof TextLiteral literal) {
      return new Value.Text(String.join("", literal.getParts()));
    } else if (expression instanceof Reference reference) {
      Location location = Nodes.location(reference);
      return names.find(reference.getPath(), location).orElseGet(() -> new Value.Word(reference.getPath(), location));
    } else if (expression instanceof Signed signed) {
      Value.Numeric operand = certain(signed.getOperand());
      return signed.isNegative()
          ? new Value.Numeric((frame, year) -> 0 - operand.term().at(frame, year), operand.dimension()) : operand;
    } else if (expression instanceof PerPeriod rate) {
      Value.Numeric operand = numeric(rate.getOperand());
      return new Value.Numeric(operand.term(), operand.dimension().times(rate.getPeriod(), -1), operand.law());
    } else if (expression instanceof Growth growth) {
      return growth(growth);
    } else if (expression instanceof Following following) {
      return following(following);
    } else if (expression instanceof Binary binary) {
      return binary(binary);
    } else if (expression instanceof Call call) {
      return calls.check(call);
    } else if (expression instanceof Series list) {
      return series.list(list);
    } else if (expression instanceof ColumnLiteral column) {
      return series.column(column);
    }
    TableLiteral table = (TableLiteral) expression;
    return new Value.Tabular(TableSources.read(table.getSource()), table.isTriangle(), table.isIncremental());
  }

  /** A number or a distribution. */
  Value.Numeric numeric(Expression expression) {
    Value value = check(expression);
    if (value instanceof Value.Numeric numeric) {
      return numeric;
    }
    throw unexpected(value, "a number", expression);
  }

  /** A number. Distributions take no arithmetic, since the mean of a formula is not the formula of the means. */
  Value.Numeric certain(Expression expression) {
    Value.Numeric numeric = numeric(expression);
    if (numeric.random()) {
      throw unexpected(numeric, "a number", expression);
    }
    return numeric;
  }

  Term condition(Expression expression) {
    Value value = check(expression);
    if (value instanceof Value.Condition condition) {
      return condition.term();
    }
    throw unexpected(value, "a condition such as solvency_ratio < 140%", expression);
  }

  /** A number in a given unit and, if it is money, in the study's currency. */
  Term in(Unit unit, String subject, Expression expression) {
    Value.Numeric value = certain(expression);
    requireUnit(value, unit, subject, expression);
    requireStudyCurrency(value, subject, expression);
    return value.term();
  }

  void requireUnit(Value.Numeric value, Unit unit, String subject, Expression expression) {
    if (!value.dimension().fits(unit)) {
      throw new InputException(Nodes.location(expression), "wrong unit: " + subject + " takes " + unit.description()
          + ", such as " + unit.example() + ", but this is " + value.dimension().describe());
    }
  }

  void requireStudyCurrency(Value.Numeric value, String subject, Expression expression) {
    String currency = value.dimension().currency();
    if (currency != null && !currency.equals(header.currency())) {
      throw new InputException(Nodes.location(expression),
          "wrong unit: " + subject + " takes an amount in " + header.currency() + ", but this is in " + currency);
    }
  }

  InputException unexpected(Value found, String wanted, Expression expression) {
    if (found instanceof Value.Word word) {
      return new InputException(word.location(), "unknown name '" + word.text() + "'" + names.hint(word.text()));
    }
    return new InputException(Nodes.location(expression), "expected " + wanted + ", but this is " + found.describe());
  }

  static Term combine(Term left, Term right, DoubleBinaryOperator operation) {
    return (frame, year) -> operation.applyAsDouble(left.at(frame, year), right.at(frame, year));
  }

  private Value growth(Growth growth) {
    Value.Numeric base = numeric(growth.getBase());
    Term rate = in(Unit.RATE, "'growing'", growth.getRate());
    Term term = (frame, year) -> {
      double value = base.term().at(frame, year);
      for (int elapsed = 1; elapsed <= year; elapsed++) {
        double factor = 1 + rate.at(frame, elapsed);
        value *= factor < 0 ? Double.NaN : factor;
      }
      return value;
    };
    return new Value.Numeric(term, base.dimension().varying(), base.law());
  }

  private Value following(Following following) {
    Value.Numeric base = numeric(following.getBase());
    Term driver = certain(following.getDriver()).term();
    Location location = Nodes.location(following.getDriver());
    Term term = (frame, year) -> {
      double opening = driver.at(frame.asProjected(), 0);
      if (opening == 0) {
        throw new InputException(location, "this is 0 at the valuation date, so nothing can move in proportion to it");
      }
      return base.term().at(frame, year) * (driver.at(frame, year) / opening);
    };
    return new Value.Numeric(term, base.dimension().varying(), base.law());
  }

  private Value binary(Binary binary) {
    String operator = binary.getOperator();
    if (operator.equals("and") || operator.equals("or")) {
      return new Value.Condition(combine(
          condition(binary.getLeft()), condition(binary.getRight()), operator.equals("and") ? Math::min : Math::max));
    }
    Value.Numeric left = certain(binary.getLeft());
    Value.Numeric right = certain(binary.getRight());
    Optional<Dimension> unit = switch (operator) {
      case "+", "-" -> UnitRules.sum(left.dimension(), right.dimension());
      case "*" -> UnitRules.product(left.dimension(), right.dimension());
      case "/" -> UnitRules.quotient(left.dimension(), right.dimension());
      default -> UnitRules.common(left.dimension(), right.dimension());
    };
    if (unit.isEmpty()) {
      throw new InputException(Nodes.location(binary, CorePackage.Literals.BINARY__OPERATOR),
          "wrong unit: '" + operator + "' cannot join " + left.describe() + " and " + right.describe());
    }
    Term term = combine(left.term(), right.term(), operation(operator));
    return operator.matches("[<>]=?") ? new Value.Condition(term) : new Value.Numeric(term, unit.get());
  }

  /** A comparison with a figure that does not exist, such as a flow in year 0, is false. */
  private static DoubleBinaryOperator operation(String operator) {
    return switch (operator) {
      case "+" -> (left, right) -> left + right;
      case "-" -> (left, right) -> left - right;
      case "*" -> (left, right) -> left * right;
      case "/" -> (left, right) -> left / right;
      case "<" -> (left, right) -> left < right ? 1 : 0;
      case "<=" -> (left, right) -> left <= right ? 1 : 0;
      case ">" -> (left, right) -> left > right ? 1 : 0;
      case ">=" -> (left, right) -> left >= right ? 1 : 0;
      default -> throw new IllegalArgumentException("the grammar has no operator " + operator);
    };
  }
}
