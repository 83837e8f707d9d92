package org.orsastudio.book.savings;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.results.StandardFigure;

/** The workings of one year end, addressed by a savings book's own names. */
record Sheet(SavingsBook book, BookWorkings shown) {

  Formula of(SavingsFigure figure) {
    return shown.figure(book.figure(figure));
  }

  Formula of(StandardFigure figure) {
    return shown.figure(figure.figure());
  }

  Formula of(Parameter parameter) {
    return parameter.type() == Parameter.Type.DRIVER ? shown.driver(book.driver(parameter))
        : shown.parameter(parameter);
  }

  /** Those of the parameters that have a value. */
  List<Formula> given(Parameter... parameters) {
    return Arrays.stream(parameters).filter(book::has).map(this::of).toList();
  }

  Formula previous(SavingsFigure figure) {
    return shown.previous(book.figure(figure));
  }

  void state(SavingsFigure figure, Formula formula) {
    shown.state(book.figure(figure), formula);
  }

  /** States a figure that is a sum over policies, payments or paths. */
  void compute(SavingsFigure figure, String method, List<Formula> inputs) {
    Unit unit = switch (figure.definition().measure()) {
      case RATIO -> Unit.SHARE;
      case NUMBER -> Unit.NUMBER;
      case BALANCE, FLOW -> Unit.MONEY;
    };
    state(figure, shown.computed(figure.total().label(), unit, book.get(shown.year(), figure), method, inputs));
  }

  static List<Formula> join(List<Formula> some, Formula... more) {
    return Stream.concat(Arrays.stream(more), some.stream()).toList();
  }
}
