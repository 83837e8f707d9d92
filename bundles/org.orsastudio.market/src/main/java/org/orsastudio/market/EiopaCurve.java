package org.orsastudio.market;

import java.time.LocalDate;
import java.util.OptionalDouble;

/**
 * A risk-free curve that EIOPA published, with its parameters. Rates and adjustments are decimals.
 *
 * @param name the heading of its column, such as Euro or Switzerland
 * @param convergencePeriod the years from the last liquid point to the convergence point
 * @param volatilityAdjustment the one that the spot rates include; empty for the basic curve
 */
public record EiopaCurve(String name, LocalDate referenceDate, double ultimateForwardRate, int lastLiquidPoint,
    int convergencePeriod, double alpha, double creditRiskAdjustment, OptionalDouble volatilityAdjustment,
    ZeroCurve spot) {
}
