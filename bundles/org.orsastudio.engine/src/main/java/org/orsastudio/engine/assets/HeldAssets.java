package org.orsastudio.engine.assets;

import java.util.List;
import org.orsastudio.api.Assets;
import org.orsastudio.api.Year;
import org.orsastudio.api.results.StandardFigure;

/** What books see of the investments. */
record HeldAssets(
    List<Investments.Entry> entries, List<Holding.State> held, Year year, double equityContribution,
    double unrealisedGains) implements Assets {

  static boolean isEquity(Investments.Entry entry) {
    return entry.total() == StandardFigure.EQUITY || entry.total() == StandardFigure.PROPERTY;
  }

  @Override
  public void listPayments(Payments payments) {
    held.forEach(holding -> holding.listPayments(payments));
  }

  @Override
  public double cash() {
    double cash = 0;
    for (int index = 0; index < held.size(); index++) {
      cash += entries.get(index).total() == StandardFigure.CASH ? held.get(index).value() : 0;
    }
    return cash;
  }

  @Override
  public double equityShare() {
    double traded = 0;
    double kept = 0;
    double weightOfEquity = 0;
    double keptEquity = 0;
    for (int index = 0; index < held.size(); index++) {
      Investments.Entry entry = entries.get(index);
      double value = held.get(index).value();
      traded += entry.traded() ? value : 0;
      kept += entry.traded() ? 0 : value;
      if (isEquity(entry)) {
        weightOfEquity += entry.weight() == null ? 0 : year.get(entry.weight());
        keptEquity += entry.traded() ? 0 : value;
      }
    }
    return traded + kept > 0 ? (weightOfEquity * traded + keptEquity) / (traded + kept) : weightOfEquity;
  }
}
