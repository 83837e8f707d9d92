package org.orsastudio.capital.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Rating;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.diagnostics.InputException;
import org.osgi.service.component.annotations.Component;

/** Spread risk on bonds, by rating and band of duration. The regime's own state paper is exempt. */
@Component(service = RiskModuleKind.class)
public final class SpreadStress extends Calculator {

  private static final Parameter BASE = base("base", "");
  private static final Parameter SLOPE = slope("slope", "");
  private static final String FALLBACK = " Ratings without a column take the general table.";
  private static final Parameter COVERED_BASE = base("covered_base", " For covered bonds." + FALLBACK).optional();
  private static final Parameter COVERED_SLOPE = slope("covered_slope", " For covered bonds.").optional();
  private static final Parameter GOVERNMENT_BASE =
      base("other_government_base", " For other governments." + FALLBACK).optional();
  private static final Parameter GOVERNMENT_SLOPE =
      slope("other_government_slope", " For other governments.").optional();
  private static final Parameter LEAST_DURATION = Parameter.constant("least_duration", Unit.YEARS,
      "A shorter modified duration counts as this one.").in(Range.POSITIVE);

  /** One rating's stress as a function of duration. A band includes its upper edge. */
  private static final class Bands {
    private final double[] edges;
    private final double[] bases;
    private final double[] slopes;
    private final Parameter base;
    private final Parameter slope;

    Bands(ModuleContext context, Parameter base, Parameter slope, Rating rating) {
      this.base = base;
      this.slope = slope;
      NavigableMap<Double, Double> baseByEdge = context.parameters().byNumber(base, rating.key());
      NavigableMap<Double, Double> slopeByEdge = context.parameters().byNumber(slope, rating.key());
      if (!baseByEdge.keySet().equals(slopeByEdge.keySet()) || baseByEdge.firstKey() != 0) {
        throw new InputException(
            context.location(), base.name() + " and " + slope.name() + " need the same rows, starting at 0");
      }
      edges = baseByEdge.keySet().stream().mapToDouble(Double::doubleValue).toArray();
      bases = baseByEdge.values().stream().mapToDouble(Double::doubleValue).toArray();
      slopes = slopeByEdge.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private int band(double duration) {
      int band = 0;
      while (band + 1 < edges.length && duration > edges[band + 1]) {
        band++;
      }
      return band;
    }

    double stress(double duration) {
      int band = band(duration);
      return Math.min(1, bases[band] + slopes[band] * (duration - edges[band]));
    }

    Formula charge(Workings workings, AssetLine line) {
      Formula duration = workings.parameter(LEAST_DURATION).max(workings.figure(line.duration()));
      double edge = edges[band(duration.value())];
      String rating = line.rating().key();
      return Formulas.amount(workings, "Charge on a bond of " + line.issuer().orElse("rating " + rating),
          workings.figure(line.value()).times(Formulas.cell(workings, base, edge, rating)
              .plus(Formulas.cell(workings, slope, edge, rating).times(duration.minus(edge))).min(1)));
    }
  }

  public SpreadStress() {
    super("spread_stress", "sum over bonds, state paper apart, of value × min(100%, base + slope × (modified duration"
        + " - lower edge of its band))",
        BASE, SLOPE, COVERED_BASE, COVERED_SLOPE, GOVERNMENT_BASE, GOVERNMENT_SLOPE, LEAST_DURATION);
  }

  private static Parameter base(String name, String more) {
    return Parameter.grid(name, Unit.SHARE,
        "The stress at the lower edge of each band of duration (rows), by rating (columns)." + more)
        .in(Range.ZERO_TO_ONE);
  }

  private static Parameter slope(String name, String more) {
    return Parameter.grid(name, Unit.SHARE, "What each year of duration above that edge adds." + more)
        .in(Range.ZERO_TO_ONE);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<AssetLine> bonds = Inputs.assets(context, AssetLine.AssetClass.BOND);
    if (bonds.isEmpty()) {
      return notAssessed("the study has no bonds");
    }
    List<AssetLine> lines = bonds.stream().filter(line -> !line.category().equals(AssetLine.GOVERNMENT)).toList();
    Map<String, Bands> shared = new HashMap<>();
    List<Bands> bands = lines.stream()
        .map(line -> shared.computeIfAbsent(line.category() + line.rating(), key -> bands(context, line))).toList();
    double leastDuration = context.parameters().number(LEAST_DURATION);
    explainOnInvestments(context, workings -> lines.isEmpty()
        ? workings.number(0)
            .because("all the bonds are the state's own paper, which is exempt", Formulas.values(workings, bonds))
        : workings.sum(IntStream.range(0, lines.size())
            .mapToObj(index -> bands.get(index).charge(workings, lines.get(index))).toList()));
    return assessedOnInvestments(context, position -> {
      double charge = 0;
      for (int index = 0; index < lines.size(); index++) {
        AssetLine line = lines.get(index);
        charge += position.get(line.value())
            * bands.get(index).stress(Math.max(leastDuration, position.get(line.duration())));
      }
      return charge;
    });
  }

  private static Bands bands(ModuleContext context, AssetLine line) {
    Predicate<Parameter> lists = table -> context.parameters().find(table, "0", line.rating().key()).isPresent();
    if (line.category().equals(AssetLine.COVERED) && lists.test(COVERED_BASE)) {
      return new Bands(context, COVERED_BASE, COVERED_SLOPE, line.rating());
    }
    if (line.category().equals(AssetLine.OTHER_GOVERNMENT) && lists.test(GOVERNMENT_BASE)) {
      return new Bands(context, GOVERNMENT_BASE, GOVERNMENT_SLOPE, line.rating());
    }
    return new Bands(context, BASE, SLOPE, line.rating());
  }
}
