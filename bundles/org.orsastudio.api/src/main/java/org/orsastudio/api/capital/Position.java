package org.orsastudio.api.capital;

import org.orsastudio.api.Year;

/** The insurer at a year end, as risk modules see it. */
public interface Position extends Year {

  /**
   * The fall in net assets if every currency's risk-free curve were shocked; negative for a gain. Bonds and best
   * estimates are revalued. The risk margin and deferred tax are held fixed.
   */
  double lossUnder(CurveShock shock);
}
