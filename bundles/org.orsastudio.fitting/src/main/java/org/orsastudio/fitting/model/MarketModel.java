package org.orsastudio.fitting.model;

import java.util.List;

/** The CAPM: each share's log return is its alpha, plus its beta times the market's, plus a correlated residual. */
public record MarketModel(GeometricBrownianMotion market, List<Share> shares, CorrelatedNoise yearlyResiduals) {

  /** One share, with its alpha per year. */
  public record Share(double alpha, double beta) {
  }

  public MarketModel {
    shares = List.copyOf(shares);
  }

  /** The shares' log returns over a time, for a standard normal draw of the market and an independent one a share. */
  public double[] logReturns(double years, double marketNormal, double[] residualNormals) {
    double marketReturn = market.logReturn(years, marketNormal);
    double[] returns = yearlyResiduals.draw(residualNormals);
    for (int index = 0; index < returns.length; index++) {
      Share share = shares.get(index);
      returns[index] = share.alpha * years + share.beta * marketReturn + Math.sqrt(years) * returns[index];
    }
    return returns;
  }
}
