package org.orsastudio.capital.company;

import java.util.List;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** The risk margin approximated as a share of each non-life segment's net best estimate. */
@Component(service = RiskModuleKind.class)
public final class ProportionalRiskMargin extends Calculator {

  private static final Parameter SHARE =
      Parameter.keyed("share", Unit.SHARE, "Of the net best estimate of each segment.").in(Range.ZERO_TO_ONE);

  public ProportionalRiskMargin() {
    super("share_of_best_estimate", "sum over segments of share × max(0, net best estimate)", SHARE);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<Exposure> provisions =
        context.exposures(Exposure.BEST_ESTIMATE).stream().filter(book -> !book.line().business().isLife()).toList();
    List<WeightedSum> margins = Inputs.grouped(provisions, Exposure::segment)
        .values().stream().map(books -> WeightedSum.of(books, Exposure::net,
            book -> context.parameters().get(SHARE, book.line().location(), book.segment()))).toList();
    context.explain(workings -> Formulas.sum(workings, Inputs.grouped(provisions, Exposure::segment).entrySet(),
        segment -> Formulas.amount(workings, "Margin on " + Formulas.words(segment.getKey()),
            workings.parameter(SHARE, segment.getKey()).times(Formulas.net(workings, segment.getValue()).max(0)))));
    return assessed(position -> {
      double total = 0;
      for (WeightedSum margin : margins) {
        total += Math.max(0, margin.at(position));
      }
      return total;
    });
  }
}
