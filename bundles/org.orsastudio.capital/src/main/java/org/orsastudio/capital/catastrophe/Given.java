package org.orsastudio.capital.catastrophe;

import java.util.List;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.RiskInput;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.ModuleContext;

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
}
