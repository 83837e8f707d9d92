package org.orsastudio.api.capital;

import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;

/** The insurer at a year end, as risk modules see it. The risk margin and deferred tax are held fixed under shocks. */
public interface Position extends Year {

  /** Revalues bonds and best estimates with every currency's curve shocked. */
  Loss lossUnder(CurveShock shock);

  /** Revalues one book under shocked assumptions. */
  Loss lossUnder(AssumptionShock shock, LineOfBusiness line);

  /** A loss on the investments, of which profit sharing may absorb a part. */
  Loss lossOnInvestments(double amount);

  /** What is left to the insurer of two catastrophes in one year, after the book's reinsurance. */
  double retained(LineOfBusiness line, double firstEvent, double secondEvent);

  /** The basic risk-free curve of the study's currency: without the volatility adjustment. */
  YieldCurve basicCurve();

  /** The expected net payments on life or non-life obligations at the end of each future year; index 0 is unused. */
  double[] outflows(boolean life);
}
