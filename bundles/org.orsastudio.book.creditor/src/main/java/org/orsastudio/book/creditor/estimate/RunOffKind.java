package org.orsastudio.book.creditor.estimate;

import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.book.creditor.RunOff;
import org.osgi.service.component.annotations.Component;

/** The claims reserves that a steady book holds, in years of claims. */
@Component(service = ModelKind.class)
public final class RunOffKind extends Estimator {
  public RunOffKind() {
    super("claims_runoff", "The reserve ratio of a run-off, from the columns development_year and unpaid.");
  }

  /** Each year's balance is the mean of its two ends, so the sum over the years is half of the opening 100% less. */
  @Override
  public Fit fit(FitContext context) {
    double opening = new RunOff(context.data()).years();
    return Fit.to(context.data().rows().size() + " rows")
        .estimate("reserve_ratio", opening - 0.5, Unit.SHARE, "sum of each development year's mean balance")
        .estimate("opening_ratio", opening, Unit.SHARE, "sum of the opening balances, which overstates the funds")
        .build();
  }
}
