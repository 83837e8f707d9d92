package org.orsastudio.fitting.model;

/** The first-year ultimate claims on an earned premium V: lognormal, of mean lossRatio V and variance beta² V. */
public record PremiumRisk(double lossRatio, double beta) {

  /** The standard deviation of the ultimate, as a share of the premium. */
  public double sigma(double premium) {
    return beta / Math.sqrt(premium);
  }

  /** Of the log of the ultimate. */
  public double logDeviation(double premium) {
    return Math.sqrt(Math.log1p(beta * beta / (lossRatio * lossRatio * premium)));
  }

  /** The ultimate, for a standard normal draw. */
  public double ultimate(double premium, double normal) {
    double deviation = logDeviation(premium);
    return lossRatio * premium * Math.exp(deviation * (normal - deviation / 2));
  }
}
