package org.orsastudio.book.savings.valuation;

import java.util.Arrays;

/**
 * The assets behind the accounts, along a block of paths. Bonds stand at nominal and equity at market value. At each
 * year end the fund pays the benefits, takes the premiums, hands its result to the shareholders or calls on them, and
 * returns to its mix: it buys par bonds, or sells the same share of every bond.
 */
final class Fund {

  /** By path: the value at the valuation of 1 paid now, and the yield of the year just ended. */
  final double[] deflator;
  final double[] assetYield;
  /** By path: the deflated financial income so far, less the gains that the opening bonds held. */
  final double[] income;

  private final Method method;
  private final Paths paths;
  private final int first;
  private final double[] discount;
  private final double equityShare;
  private final boolean pricesSales;
  private final int lastOpening;
  /** By year of maturity, then path, in units of {@link #unit}: a sale then changes one number. */
  private final double[][] maturing;
  private final double[][] coupons;
  private final double[] unit;
  private final double[] nominal;
  private final double[] coupon;
  private final double[] equity;
  private final double[] equityYield;
  private final double[] annuity;

  /**
   * Opens the fund on some of the paths.
   *
   * @param discount the curve's factors at whole years
   * @param pricesSales whether to price the bonds sold, which only the shareholders' result depends on
   */
  Fund(Method method, Paths paths, int first, int size, double[] discount, Backing backing, boolean pricesSales) {
    this.method = method;
    this.paths = paths;
    this.first = first;
    this.discount = discount;
    this.pricesSales = pricesSales;
    equityShare = backing.equityShare();
    lastOpening = backing.maturing().size() - 1;
    int years = Math.max(backing.maturing().size(), method.years() + method.reinvestmentTerm() + 1);
    maturing = new double[years][size];
    coupons = new double[years][size];
    double opening = 0;
    double yearly = 0;
    for (int year = 1; year < backing.maturing().size(); year++) {
      Arrays.fill(maturing[year], backing.maturing().get(year));
      Arrays.fill(coupons[year], backing.coupons().get(year));
      opening += backing.maturing().get(year);
      yearly += backing.coupons().get(year);
    }
    nominal = filled(size, opening);
    coupon = filled(size, yearly);
    unit = filled(size, 1);
    deflator = filled(size, 1);
    assetYield = filled(size, backing.assetYield());
    equityYield = filled(size, backing.equityYield());
    equity = new double[size];
    income = filled(size, pricesSales ? opening - bondValue(0, 0) : 0);
    annuity = new double[size];
  }

  private static double[] filled(int size, double value) {
    double[] array = new double[size];
    Arrays.fill(array, value);
    return array;
  }

  /** Lives a year. Redemptions are cash and not income. */
  void earn(int year) {
    double forward = discount[year] / discount[year - 1];
    double[] oneYear = paths.bond[year - 1][1];
    double[] excess = paths.equity[year];
    for (int path = 0; path < unit.length; path++) {
      double price = forward * oneYear[first + path];
      double equityReturn = excess[first + path] / price - 1;
      deflator[path] *= price;
      income[path] += deflator[path] * (unit[path] * coupon[path] + equity[path] * equityReturn);
      equityYield[path] = method.smoothed(equityYield[path], equityShare * equityReturn);
      assetYield[path] = equityYield[path] + (nominal[path] > 0 ? (1 - equityShare) * coupon[path] / nominal[path] : 0);
      nominal[path] -= maturing[year][path];
      coupon[path] -= coupons[year][path];
    }
  }

  /** Trades at a year end until the fund stands at the given amounts. */
  void rebalance(int year, double[] amounts) {
    int term = method.reinvestmentTerm();
    Arrays.fill(annuity, 0);
    for (int ahead = 1; ahead <= term; ahead++) {
      double forward = discount[year + ahead] / discount[year];
      double[] departure = paths.bond[year][ahead];
      for (int path = 0; path < unit.length; path++) {
        annuity[path] += forward * departure[first + path];
      }
    }
    double forward = discount[year + term] / discount[year];
    for (int path = 0; path < unit.length; path++) {
      equity[path] = equityShare * amounts[path];
      double target = amounts[path] - equity[path];
      double held = unit[path] * nominal[path];
      if (target >= held) {
        double bought = (target - held) / unit[path];
        double parCoupon = (1 - forward * paths.bond[year][term][first + path]) / annuity[path];
        maturing[year + term][path] += bought;
        coupons[year + term][path] += bought * parCoupon;
        nominal[path] += bought;
        coupon[path] += bought * parCoupon;
      } else {
        sell(year, path, 1 - target / held);
      }
    }
  }

  private void sell(int year, int path, double share) {
    if (pricesSales) {
      income[path] += deflator[path] * share * unit[path] * (bondValue(year, path) - nominal[path]);
    }
    if (share < 1) {
      unit[path] *= 1 - share;
      return;
    }
    for (int later = year + 1; later < maturing.length; later++) {
      maturing[later][path] = 0;
      coupons[later][path] = 0;
    }
    nominal[path] = 0;
    coupon[path] = 0;
  }

  private double bondValue(int year, int path) {
    double value = 0;
    double yearly = 0;
    for (int later = Math.max(lastOpening, year + method.reinvestmentTerm()); later > year; later--) {
      yearly += coupons[later][path];
      double payment = yearly + maturing[later][path];
      if (payment != 0) {
        value += payment * discount[later] / discount[year] * paths.bond(year, later - year, first + path);
      }
    }
    return value;
  }
}
