package org.orsastudio.api.capital;

import org.orsastudio.api.YieldCurve;

/** An instant move of a risk-free curve. */
@FunctionalInterface
public interface CurveShock {

  YieldCurve apply(YieldCurve curve);
}
