package org.orsastudio.capital.catastrophe;

import java.util.List;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.RiskInput;
import org.orsastudio.api.Workings;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.capital.Formulas;

/** The sum over books of one risk input. */
record Given(List<RiskInput> books) {

  static Given of(ModuleContext context, String name) {
    return new Given(context.inputs(name));
  }

  /** The lines of business that give any of the inputs. */
  static List<LineOfBusiness> lines(List<Given> inputs) {
    return inputs.stream().flatMap(input -> input.books.stream()).map(RiskInput::line).distinct().toList();
  }

  /** What one line gives. */
  Given by(LineOfBusiness line) {
    return new Given(books.stream().filter(book -> book.line().equals(line)).toList());
  }

  double at(Year year) {
    double total = 0;
    for (RiskInput book : books) {
      total += year.get(book.driver());
    }
    return total;
  }

  Formula formula(Workings workings) {
    return Formulas.sum(workings, books, book -> workings.driver(book.driver()));
  }

  /** Each book's amount times the cell of a table that bears the amount's name. */
  static Formula weighted(Workings workings, List<Given> inputs, LineOfBusiness line, Parameter weights) {
    return Formulas.sum(workings, inputs.stream().flatMap(input -> input.by(line).books().stream()).toList(),
        input -> workings.parameter(weights, input.name()).times(workings.driver(input.driver())));
  }

  /** What a book keeps of one event. */
  static Formula retained(ModuleWorkings workings, LineOfBusiness line, Formula gross) {
    return workings.retained(line, Formulas.amount(workings, "Gross loss", gross), workings.number(0));
  }
}
