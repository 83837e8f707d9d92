package org.orsastudio.capital.company;

import java.util.List;
import java.util.Optional;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Range;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** The part of the basic SCR that a cut in future profit sharing would absorb. */
@Component(service = RiskModuleKind.class)
public final class ProfitSharingAbsorption extends Calculator {

  public ProfitSharingAbsorption() {
    super("profit_sharing_absorption", "-max(0, min(bscr - bscr net of profit sharing, discretionary benefits))");
  }

  @Override
  public Range range() {
    return Range.NOT_POSITIVE;
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<Exposure> books = context.exposures(Exposure.DISCRETIONARY_BENEFITS);
    Optional<Figure> gross = context.figure("bscr");
    if (books.isEmpty() || gross.isEmpty()) {
      return notAssessed(books.isEmpty() ? "no book has discretionary benefits" : "the basic SCR is not assessed");
    }
    Figure net = context.figure("bscr", Basis.NET_OF_PROFIT_SHARING).orElseThrow();
    WeightedSum benefits = WeightedSum.ofGross(books);
    context.explain(workings -> workings.figure(gross.get()).minus(workings.figure(net))
        .min(Formulas.gross(workings, books)).max(0).negated());
    return assessed(
        position -> -Math.max(0, Math.min(position.get(gross.get()) - position.get(net), benefits.at(position))));
  }
}
