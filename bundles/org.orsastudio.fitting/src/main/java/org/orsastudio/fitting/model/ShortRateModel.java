package org.orsastudio.fitting.model;

import org.apache.commons.rng.UniformRandomProvider;
import org.orsastudio.math.RiskMeasure;

/** A mean-reverting, continuously compounded short rate. Its parameters are per year, and real-world. */
public interface ShortRateModel {

  /** The speed of reversion, above 0. */
  double kappa();

  /** The long-run mean. */
  double theta();

  double sigma();

  /** The same dynamics with another market price of risk, which changes zero rates only. */
  ShortRateModel withPriceOfRisk(double lambda);

  /** The continuously compounded zero rate of a maturity above 0. It is affine and rising in the short rate. */
  double zeroRate(double rate, double maturity);

  /** An exact draw of the short rate after a time. */
  double next(double rate, double years, UniformRandomProvider random);

  /** The low quantile of the short rate after a time, or the mean below it. */
  double low(double rate, double years, RiskMeasure measure);

  /** The high quantile of the short rate after a time, or the mean above it. */
  double high(double rate, double years, RiskMeasure measure);

  /** The expected short rate after a time. */
  default double mean(double rate, double years) {
    return theta() + (rate - theta()) * Math.exp(-kappa() * years);
  }
}
