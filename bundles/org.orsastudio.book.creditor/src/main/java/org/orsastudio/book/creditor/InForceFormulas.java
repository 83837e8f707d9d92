package org.orsastudio.book.creditor;

import java.util.Objects;
import java.util.function.Function;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;

/** The formulas of {@link InForce}. */
record InForceFormulas(InForce inForce, Workings workings) {
  /** As {@link InForce.Step}. */
  record Step(Formula exposure, Formula carried) {
  }

  Step open() {
    Formula carried = inForce.newContracts == null ? planned(0)
        : planned(0).plus(sold(workings::driver).times(workings.driver(inForce.firstYearShare).complement()));
    return step(workings.driver(inForce.exposure), carried);
  }

  Step next(Function<Driver, Formula> year, int index, Formula carried) {
    Formula decrement = year.apply(inForce.mortality).plus(year.apply(inForce.lapse));
    if (inForce.newContracts != null) {
      Formula staying = workings.step("Contracts that stay", Unit.COUNT, carried.times(decrement.complement()));
      Formula sold = sold(year);
      return step(
          scaled(staying.plus(sold.times(year.apply(inForce.firstYearShare))), year, index), staying.plus(sold));
    }
    Formula plannedDecrement =
        workings.datum("Planned deaths and lapses", Unit.FREQUENCY, inForce.plannedDecrement[index], inForce.location);
    Formula gap = workings.step("Contracts beyond the plan, through deaths and lapses", Unit.COUNT,
        carried.minus(planned(index - 1)).times(decrement.complement())
            .minus(planned(index - 1).times(decrement.minus(plannedDecrement))));
    if (gap.value() == 0) {
      return step(year.apply(inForce.exposure), planned(index));
    }
    Formula contracts = planned(index).plus(gap).max(0);
    return step(inForce.planned[index] == 0 ? year.apply(inForce.exposure) : scaled(contracts, year, index), contracts);
  }

  /** An amount, in proportion to the stress on {@code exposure}. */
  Formula scaled(Formula amount, Function<Driver, Formula> year, int index) {
    return inForce.planned[index] == 0 ? amount : amount.times(year.apply(inForce.exposure).over(planned(index)));
  }

  private Step step(Formula exposure, Formula carried) {
    return new Step(exposure, workings.step("Contracts that enter the next year", Unit.COUNT, carried));
  }

  private Formula planned(int index) {
    return workings.datum("Planned exposure", Unit.COUNT, inForce.planned[index], inForce.exposureLocation);
  }

  private Formula sold(Function<Driver, Formula> year) {
    return workings.step("Contracts sold and not withdrawn", Unit.COUNT,
        year.apply(Objects.requireNonNull(inForce.newContracts)).times(year.apply(inForce.withdrawal).complement()));
  }
}
