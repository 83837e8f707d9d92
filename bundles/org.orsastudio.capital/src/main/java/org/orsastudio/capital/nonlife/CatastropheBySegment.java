package org.orsastudio.capital.nonlife;

import java.util.List;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** Catastrophe risk from losses that the study supplies. Books of one segment suffer the same event. */
@Component(service = RiskModuleKind.class)
public final class CatastropheBySegment extends Calculator {

  public CatastropheBySegment() {
    super("catastrophe_by_segment", "square root of the sum over segments of (net catastrophe loss)²");
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<WeightedSum> losses = Inputs.grouped(context.exposures(Exposure.NET_CATASTROPHE_LOSS), Exposure::segment)
        .values().stream().map(WeightedSum::ofAmounts).toList();
    if (losses.isEmpty()) {
      return notAssessed("no book gives its catastrophe_loss");
    }
    return assessed(position -> {
      double squares = 0;
      for (WeightedSum segment : losses) {
        double loss = segment.at(position);
        squares += loss * loss;
      }
      return Math.sqrt(squares);
    });
  }
}
