package org.orsastudio.engine.assets;

/** What the investments bring in one year. */
public final class Earnings {

  private double income;
  private double gains;
  private double redemptions;

  void addIncome(double amount) {
    income += amount;
  }

  void addGains(double amount) {
    gains += amount;
  }

  void addRedemptions(double amount) {
    redemptions += amount;
  }

  /** Coupons, dividends, rents and interest. */
  public double income() {
    return income;
  }

  /** Changes in market value, whether realised or not. */
  public double gains() {
    return gains;
  }

  public double redemptions() {
    return redemptions;
  }

  public double cash() {
    return income + redemptions;
  }
}
