package org.orsastudio.api.capital;

import java.util.List;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Workings;

/** What {@link Position} gives, as formulas. Losses are on the module's own {@link Basis}. */
public interface ModuleWorkings extends Workings {

  @Override
  Position year();

  Formula lossUnder(CurveShock shock);

  Formula lossUnder(AssumptionShock shock, LineOfBusiness line);

  Formula lossOnInvestments(Formula amount);

  Formula retained(LineOfBusiness line, Formula firstEvent, Formula secondEvent);

  Formula basicDiscountFactor(double time);

  /** Index 0 is unused. */
  List<Formula> outflows(boolean life);
}
