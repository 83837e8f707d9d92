package org.orsastudio.api.capital;

/** The terms on which modules are calculated. Some modules compare the tree on two of them. */
public enum Basis {
  STANDARD,
  /** For the loss that profit sharing absorbs. */
  NET_OF_PROFIT_SHARING,
  /** For the relief that reinsurers give. */
  BEFORE_REINSURANCE;

  public double of(Loss loss) {
    return switch (this) {
      case STANDARD -> loss.standard();
      case NET_OF_PROFIT_SHARING -> loss.netOfProfitSharing();
      case BEFORE_REINSURANCE -> loss.beforeReinsurance();
    };
  }
}
