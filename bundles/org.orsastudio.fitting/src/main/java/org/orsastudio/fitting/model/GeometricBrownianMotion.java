package org.orsastudio.fitting.model;

/** dS = mu S dt + sigma S dW, with both parameters per year. */
public record GeometricBrownianMotion(double mu, double sigma) {

  /** The log return over a time, for a standard normal draw. */
  public double logReturn(double years, double normal) {
    return (mu - sigma * sigma / 2) * years + sigma * Math.sqrt(years) * normal;
  }

  public NormalMixture logReturnLaw(double years) {
    return NormalMixture.normal(logReturn(years, 0), sigma * Math.sqrt(years));
  }
}
