package org.orsastudio.capital.catastrophe;

import java.util.List;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.osgi.service.component.annotations.Component;

/** Catastrophe risk from one gross loss a book, {@code catastrophe.loss}. Books of a segment suffer the same event. */
@Component(service = RiskModuleKind.class)
public final class BySegment extends Calculator {

  public BySegment() {
    super("catastrophe_by_segment", "square root of the sum over segments of (catastrophe.loss after reinsurance)²");
  }

  @Override
  public Assessment compile(ModuleContext context) {
    Basis basis = context.basis();
    List<Charge> segments = Inputs.grouped(context.inputs("loss"), input -> input.line().segment()).values().stream()
        .map(books -> Charges.sum(books.stream().<Charge>map(
            book -> position -> Charges.retained(position, basis, book.line(), position.get(book.driver()), 0))
                .toList()))
        .toList();
    context.explain(workings -> Formulas.rootOfSquares(workings,
        Inputs.grouped(context.inputs("loss"), input -> input.line().segment()).entrySet().stream()
            .map(segment -> Formulas.amount(workings, "Loss of " + Formulas.words(segment.getKey()),
                Formulas.sum(workings, segment.getValue(),
                    book -> Given.retained(workings, book.line(), workings.driver(book.driver()))))).toList()));
    return segments.isEmpty() ? notAssessed("no book gives its catastrophe.loss")
        : assessed(Charges.rootOfSquares(segments));
  }
}
