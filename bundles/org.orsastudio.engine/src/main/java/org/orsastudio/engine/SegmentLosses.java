package org.orsastudio.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.api.capital.CurveShock;
import org.orsastudio.api.capital.Loss;
import org.orsastudio.engine.market.MarketState;

/** The revaluations of one year end, by segment. They are the slow part of a capital tree, so each is done once. */
final class SegmentLosses {

  private final YearEnd year;
  private final SegmentMap segments;
  private final Map<CurveShock, Loss[]> underCurves = new HashMap<>();
  private final Map<AssumptionShock, Map<LineOfBusiness, Loss>> underAssumptions = new HashMap<>();
  private final Map<Boolean, double[]> outflows = new HashMap<>();

  SegmentLosses(YearEnd year, SegmentMap segments) {
    this.year = year;
    this.segments = segments;
  }

  Loss[] under(CurveShock shock) {
    return underCurves.computeIfAbsent(shock, unused -> {
      MarketState shocked = year.market().shocked(shock);
      return IntStream.range(0, segments.size()).mapToObj(segment -> {
        if (segment >= segments.holdings()) {
          return year.books().loss(segment - segments.holdings(), year, shocked.discounting());
        }
        double loss = year.portfolio().lossUnder(segment, shocked);
        return new Loss(loss, loss, loss);
      }).toArray(Loss[]::new);
    });
  }

  Loss under(AssumptionShock shock, LineOfBusiness line) {
    return underAssumptions.computeIfAbsent(shock, unused -> new HashMap<>())
        .computeIfAbsent(line, unused -> year.lossUnder(shock, line));
  }

  double[] outflows(boolean life) {
    return outflows.computeIfAbsent(life, year::outflows).clone();
  }
}
