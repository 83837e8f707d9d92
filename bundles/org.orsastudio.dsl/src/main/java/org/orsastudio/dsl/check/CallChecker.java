package org.orsastudio.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Argument;
import org.orsastudio.model.core.Call;
import org.orsastudio.model.core.Expression;

/** Checks functions and distributions. */
final class CallChecker {

  static final List<String> FUNCTIONS = List.of("min", "max", "lognormal", "gamma", "normal");
  private static final List<String> MOMENTS = List.of("mean", "sd");

  private final ExpressionChecker expressions;

  CallChecker(ExpressionChecker expressions) {
    this.expressions = expressions;
  }

  Value.Numeric check(Call call) {
    String function = call.getFunction();
    return switch (function) {
      case "min" -> extreme(call, Math::min);
      case "max" -> extreme(call, Math::max);
      case "lognormal", "gamma", "normal" -> distribution(call);
      default -> throw new InputException(
          Nodes.location(call), "unknown function '" + function + "'" + Spelling.hint(function, FUNCTIONS));
    };
  }

  private Value.Numeric extreme(Call call, DoubleBinaryOperator choose) {
    if (call.getArguments().size() < 2 || call.getArguments().stream().anyMatch(given -> given.getName() != null)) {
      throw new InputException(Nodes.location(call), call.getFunction() + " takes two values or more, without names");
    }
    List<Value.Numeric> values =
        call.getArguments().stream().map(argument -> expressions.certain(argument.getValue())).toList();
    Term[] terms = values.stream().map(Value.Numeric::term).toArray(Term[]::new);
    // A loop, since a chain of terms would be as deep as the list is long.
    Term extreme = (frame, year) -> {
      double value = terms[0].at(frame, year);
      for (int index = 1; index < terms.length; index++) {
        value = choose.applyAsDouble(value, terms[index].at(frame, year));
      }
      return value;
    };
    return values.stream().reduce((left, right) -> new Value.Numeric(extreme, common(call, left, right))).orElseThrow();
  }

  /** A distribution is stated by the moments of the value itself, never those of its logarithm. */
  private Value.Numeric distribution(Call call) {
    Map<String, Expression> moments = new HashMap<>();
    for (Argument argument : call.getArguments()) {
      moments.put(String.valueOf(argument.getName()), argument.getValue());
    }
    if (call.getArguments().size() != MOMENTS.size() || !moments.keySet().containsAll(MOMENTS)) {
      throw new InputException(Nodes.location(call), "write " + call.getFunction() + "(mean …, sd …)");
    }
    Value.Numeric mean = expressions.certain(requireNonNull(moments.get("mean")));
    Value.Numeric deviation = expressions.certain(requireNonNull(moments.get("sd")));
    boolean positive = !call.getFunction().equals("normal");
    Location location = Nodes.location(call);
    Term term = (frame, year) -> {
      double expected = mean.term().at(frame, year);
      if (deviation.term().at(frame, year) < 0 || (positive && expected <= 0)) {
        throw new InputException(
            location, "the sd must be at least 0" + (positive ? ", and the mean above 0" : ""));
      }
      return expected;
    };
    Term variation = ExpressionChecker.combine(
        deviation.term(), mean.term(), (sd, expected) -> expected == 0 ? 0 : sd / Math.abs(expected));
    return new Value.Numeric(term, common(call, mean, deviation), new Value.Law(call.getFunction(), variation));
  }

  private static Dimension common(Call call, Value.Numeric left, Value.Numeric right) {
    return UnitRules.common(left.dimension(), right.dimension()).orElseThrow(() -> new InputException(
        Nodes.location(call),
        "wrong unit: " + call.getFunction() + " is given " + left.describe() + " and " + right.describe()));
  }
}
