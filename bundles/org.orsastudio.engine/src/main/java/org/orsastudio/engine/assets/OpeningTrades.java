package org.orsastudio.engine.assets;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Year;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/**
 * Trades towards the target mix at the valuation date, so that a study can ask what its capital would be today with
 * other weights. Each holding grows or shrinks as a whole, at market value.
 *
 * @param share the driver of how much of the way is traded
 */
record OpeningTrades(List<Investments.Entry> entries, Driver share, Location target) {

  private static final double WEIGHT_TOLERANCE = 1e-9;

  void apply(Holding.State[] held, Year year) {
    if (year.get(share) == 0) {
      return;
    }
    int[] traded = IntStream.range(0, held.length).filter(index -> entries.get(index).weight() != null).toArray();
    IntToDoubleFunction weight = index -> year.get(requireNonNull(entries.get(index).weight()));
    double totalWeight = Arrays.stream(traded).mapToDouble(weight).sum();
    if (Math.abs(totalWeight - 1) > WEIGHT_TOLERANCE) {
      throw new InputException(target, "the target weights add up to " + Unit.SHARE.format(totalWeight)
          + " at the valuation date; for opening_rebalancing they must add up to 100%");
    }
    double pool = Arrays.stream(traded).mapToDouble(index -> held[index].value()).sum();
    for (int index : traded) {
      double value = held[index].value();
      double wanted = value + year.get(share) * (pool * weight.applyAsDouble(index) / totalWeight - value);
      if (value > 0) {
        held[index].resize(wanted / value);
      } else {
        held[index].tradeTo(wanted, year);
      }
    }
  }
}
