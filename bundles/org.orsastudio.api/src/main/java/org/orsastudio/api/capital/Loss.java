package org.orsastudio.api.capital;

/**
 * The fall in net assets under a shock; negative for a gain.
 *
 * @param standard with profit sharing held fixed
 * @param netOfProfitSharing with profit sharing cut in response
 * @param beforeReinsurance as if nothing were ceded
 */
public record Loss(double standard, double netOfProfitSharing, double beforeReinsurance) {

  public static final Loss NONE = new Loss(0, 0, 0);

  public Loss plus(Loss other) {
    return new Loss(standard + other.standard, netOfProfitSharing + other.netOfProfitSharing,
        beforeReinsurance + other.beforeReinsurance);
  }

  /** With gains counted as nil. */
  public Loss floored() {
    return new Loss(Math.max(0, standard), Math.max(0, netOfProfitSharing), Math.max(0, beforeReinsurance));
  }

  /** Where the bases disagree on the worse of two shocks, the net one decides. */
  public boolean isWorseThan(Loss other) {
    return netOfProfitSharing == other.netOfProfitSharing
        ? standard > other.standard : netOfProfitSharing > other.netOfProfitSharing;
  }
}
