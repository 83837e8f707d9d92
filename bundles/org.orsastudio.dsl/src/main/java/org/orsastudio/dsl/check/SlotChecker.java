package org.orsastudio.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.check.Assumptions.Resolved;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.dsl.checked.Term;
import org.orsastudio.dsl.checked.Yearly;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Expression;

/** Checks the value in one slot against its parameter's type, unit and range. */
final class SlotChecker {

  private final ExpressionChecker expressions;
  private final Assumptions assumptions;
  private final Header header;

  SlotChecker(ExpressionChecker expressions, Assumptions assumptions, Header header) {
    this.expressions = expressions;
    this.assumptions = assumptions;
    this.header = header;
  }

  Resolved check(Slot slot) {
    Parameter parameter = slot.parameter;
    if (parameter == null) {
      return assumption(slot);
    }
    if (!slot.isWritten() && parameter.isRequired() && shared(slot).isEmpty()) {
      throw new InputException(slot.location, slot.path + " is missing. " + parameter.help());
    }
    return switch (parameter.type()) {
      case DRIVER, CONSTANT -> numeric(slot, parameter);
      case CHOICE, TEXT -> textual(slot, parameter);
      case TABLE, TRIANGLE -> tabular(slot, parameter);
      case FILE -> new Resolved(new Value.Text(slot.path), TableSources.load(requireNonNull(slot.table)));
      case KEYED, GRID, CORRELATION -> throw new IllegalStateException(slot.path + " is a type for regimes only");
    };
  }

  /** A regime's number. It is not listed among the quantities, so it has no index. */
  Argument.Numeric constant(Slot slot, Parameter parameter) {
    Value.Numeric value = conforming(slot, parameter);
    Quantity quantity = quantity(slot, value.term(), parameter.unit(), parameter.range());
    requireConstant(quantity, parameter);
    return new Argument.Numeric(-1, quantity, Optional.ofNullable(value.dimension().currency()), Optional.empty());
  }

  /** The study's assumption, or the company's parameter, that stands in for a value left out. */
  private Optional<Slot> shared(Slot slot) {
    Parameter parameter = slot.parameter;
    return parameter == null || slot.isWritten() || !parameter.is(Parameter.Trait.SHARED) ? Optional.empty()
        : assumptions.slot(parameter.name()).filter(source -> !source.isAbsent());
  }

  private Value.Numeric taken(Slot slot, Parameter parameter, Slot source) {
    Value value = assumptions.use(source, slot.location).value();
    if (!(value instanceof Value.Numeric numeric) || numeric.random() || !numeric.dimension().fits(parameter.unit())
        || !Objects.requireNonNullElse(numeric.dimension().currency(), header.currency()).equals(header.currency())) {
      throw new InputException(source.location, "wrong unit: " + source.path + " is shared with books, which take "
          + parameter.unit().description() + ", such as " + parameter.unit().example() + ", but it is "
          + value.describe());
    }
    return numeric;
  }

  private Resolved assumption(Slot slot) {
    Value value = expressions.check(requireNonNull(slot.expression));
    if (!(value instanceof Value.Numeric numeric)) {
      return new Resolved(value, null);
    }
    Unit shown = numeric.dimension().base() == Dimension.Base.SHARE ? Unit.SHARE : Unit.NUMBER;
    return register(quantity(slot, numeric.term(), shown, Range.ANY), numeric.dimension().varying(), numeric.law());
  }

  private Resolved numeric(Slot slot, Parameter parameter) {
    Value.Numeric value = conforming(slot, parameter);
    Quantity quantity = quantity(slot, value.term(), parameter.unit(), parameter.range());
    if (parameter.type() == Parameter.Type.CONSTANT) {
      requireConstant(quantity, parameter);
    }
    String currency = Objects.requireNonNullElse(value.dimension().currency(), header.currency());
    Resolved resolved = register(quantity, Dimension.of(parameter.unit(), currency), value.law());
    // Other values may calculate with a parameter, and then take its mean.
    Value.Numeric mean = (Value.Numeric) resolved.value();
    return new Resolved(new Value.Numeric(mean.term(), mean.dimension()), resolved.argument());
  }

  private Value.Numeric conforming(Slot slot, Parameter parameter) {
    Expression expression = slot.expression;
    Optional<Slot> source = shared(slot);
    if (source.isPresent()) {
      return taken(slot, parameter, source.get());
    }
    if (expression == null) {
      double fallback = parameter.defaultNumber().orElseThrow();
      return new Value.Numeric((frame, year) -> fallback, Dimension.of(parameter.unit(), header.currency()));
    }
    Value.Numeric value =
        parameter.is(Parameter.Trait.RANDOM) ? expressions.numeric(expression) : expressions.certain(expression);
    expressions.requireUnit(value, parameter.unit(), slot.path, expression);
    if (!parameter.is(Parameter.Trait.ANY_CURRENCY)) {
      expressions.requireStudyCurrency(value, slot.path, expression);
    }
    return value;
  }

  private Quantity quantity(Slot slot, Term term, Unit unit, Range range) {
    Yearly central = assumptions.central(term);
    Optional<String> written =
        Optional.ofNullable(slot.expression).map(Nodes::text).or(() -> shared(slot).map(source -> source.path));
    Quantity quantity =
        new Quantity(slot.path, term, written, unit, range, central, assumptions.inputs(slot), slot.location);
    for (int year = 0; year <= header.horizon() + 1; year++) {
      if (!range.contains(central.in(year))) {
        throw new InputException(slot.location,
            quantity.refusal(central.in(year), year == 0 ? "" : " in " + header.calendarYear(year)));
      }
    }
    return quantity;
  }

  private static void requireConstant(Quantity quantity, Parameter parameter) {
    if (!quantity.central().isConstant()) {
      throw new InputException(quantity.location(), quantity.path() + " is one number, and cannot vary by year");
    }
    if (parameter.is(Parameter.Trait.WHOLE) && quantity.central().in(0) % 1 != 0) {
      throw new InputException(quantity.location(), quantity.path() + " must be a whole number");
    }
  }

  /** A distribution's coefficient of variation is a quantity of its own, beside the mean. */
  private Resolved register(Quantity quantity, Dimension dimension, Value.@Nullable Law law) {
    int index = assumptions.add(quantity);
    Optional<Arguments.Variation> variation = Optional.ofNullable(law)
        .map(given -> new Arguments.Variation(given.name(),
        new Driver(assumptions.add(new Quantity(quantity.path() + ".variation", given.variation(), quantity.written(),
            Unit.SHARE, Range.NOT_NEGATIVE, assumptions.central(given.variation()), quantity.inputs(),
                quantity.location())))));
    return new Resolved(new Value.Numeric((frame, year) -> frame.quantity(index, year), dimension, law),
        new Argument.Numeric(index, quantity, Optional.ofNullable(dimension.currency()), variation));
  }

  private Resolved textual(Slot slot, Parameter parameter) {
    Expression expression = slot.expression;
    Slot source = shared(slot).orElse(null);
    if (source != null) {
      Value taken = assumptions.use(source, slot.location).value();
      return new Resolved(
          taken, new Argument.Textual(text(taken, parameter, source.path, source.location), true, source.location));
    }
    Value value = expression != null ? expressions.check(expression)
        : parameter.type() == Parameter.Type.TEXT ? new Value.Text(parameter.defaultChoice().orElseThrow())
        : new Value.Word(parameter.defaultChoice().orElseThrow(), slot.location);
    String text = text(value, parameter, slot.path, slot.location);
    return new Resolved(value, new Argument.Textual(text, slot.isWritten(), slot.location));
  }

  static String text(Value value, Parameter parameter, String path, Location location) {
    if (parameter.type() == Parameter.Type.TEXT) {
      if (value instanceof Value.Text text && !text.text().isBlank()) {
        return text.text();
      }
      throw new InputException(location, path + " takes some text in double quotes");
    }
    if (!(value instanceof Value.Word word)) {
      throw new InputException(location, path + " takes a bare word, but this is " + value.describe());
    }
    if (!parameter.choices().isEmpty() && !parameter.choices().contains(word.text())) {
      throw new InputException(word.location(),
          path + " cannot be '" + word.text() + "'" + Spelling.hint(word.text(), parameter.choices()));
    }
    return word.text();
  }

  private Resolved tabular(Slot slot, Parameter parameter) {
    boolean triangle = parameter.type() == Parameter.Type.TRIANGLE;
    Value value = slot.expression != null ? expressions.check(slot.expression)
        : new Value.Tabular(TableSources.read(requireNonNull(slot.table)), triangle, false);
    if (value instanceof Value.Tabular table && table.triangle() == triangle) {
      return new Resolved(value, new Argument.Tabular(table.table(), table.incremental(), slot.location));
    }
    throw expressions.unexpected(
        value, (triangle ? "triangle" : "table") + " \"file.csv\"", requireNonNull(slot.expression));
  }
}
