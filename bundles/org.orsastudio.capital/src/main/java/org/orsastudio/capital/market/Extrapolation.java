package org.orsastudio.capital.market;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.CurveRule;
import org.orsastudio.api.capital.CurveRuleKind;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.market.Convergence;
import org.orsastudio.market.CurveException;
import org.orsastudio.market.SmithWilson;
import org.orsastudio.market.SmoothedExtrapolation;
import org.osgi.service.component.annotations.Component;

/** Extends market rates beyond the last liquid point, towards an ultimate forward rate. */
@Component(service = CurveRuleKind.class)
public final class Extrapolation implements CurveRuleKind {

  private static final String SMITH_WILSON = "smith_wilson";
  private static final Parameter METHOD = Parameter.choice("method", "The method.", SMITH_WILSON, "smoothed");
  private static final Parameter ULTIMATE_RATE = Parameter.keyed("ultimate_forward_rate", Unit.RATE,
      "By currency. A currency without one keeps the curve that the study gives.").in(Range.between(-0.05, 0.25))
          .optional();
  private static final Parameter LAST_LIQUID_POINT = years("last_liquid_point", "Or the first smoothing point.");
  private static final Parameter CONVERGENCE = years("convergence", "For Smith-Wilson, from that point.");
  private static final Parameter LEAST_ALPHA =
      Parameter.constant("least_alpha", Unit.NUMBER, "The floor of Smith-Wilson's search.").in(Range.POSITIVE);
  private static final Parameter TOLERANCE = Parameter.constant("tolerance", Unit.SHARE,
      "The gap to the ultimate forward rate at which that search stops.").in(Range.POSITIVE);
  private static final Parameter ALPHA = Parameter.keyed("alpha", Unit.NUMBER,
      "The speed of the smoothed method, by currency.").in(Range.POSITIVE).optional();
  private static final Parameter WEIGHTS = Parameter.grid("weights", Unit.SHARE, "For the smoothed method: of each"
      + " maturity (rows) in the last liquid forward rate, by currency (columns).").in(Range.ZERO_TO_ONE).optional();
  private static final Parameter PREVIOUS_POINT =
      years("previous_liquid_point", "For the smoothed method: the liquid maturity before the smoothing point.");

  private static Parameter years(String name, String help) {
    return Parameter.keyed(name, Unit.YEARS, "By currency. " + help)
        .in(Range.between(2, 100)).with(Parameter.Trait.WHOLE).optional();
  }

  @Override
  public String name() {
    return "extrapolation";
  }

  @Override
  public String help() {
    return "Market rates up to a liquid point, then a path to the ultimate forward rate.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(METHOD, ULTIMATE_RATE, LAST_LIQUID_POINT, CONVERGENCE, LEAST_ALPHA, TOLERANCE, ALPHA, WEIGHTS,
        PREVIOUS_POINT);
  }

  private static CurveRule smoothed(
      RegimeParameters parameters, String currency, int liquid, double ultimate, Location location) {
    double alpha = parameters.get(ALPHA, location, currency);
    double previous = parameters.find(PREVIOUS_POINT, currency).orElse(liquid - 1);
    Map<Integer, Double> weights = new TreeMap<>();
    for (String maturity : parameters.keys(WEIGHTS)) {
      double weight = parameters.find(WEIGHTS, maturity, currency).orElse(0);
      if (!maturity.matches("\\d{1,3}")) {
        throw new InputException(location, "the rows of the weights are whole years, not '" + maturity + "'");
      } else if (weight > 0) {
        weights.put(Integer.valueOf(maturity), weight);
      }
    }
    if (weights.isEmpty()) {
      weights.put(liquid, 1.0);
    }
    if (weights.keySet().iterator().next() != liquid) {
      throw new InputException(location, "the " + currency + " weights must start at the last liquid point, " + liquid);
    }
    double firstWeight = requireNonNull(weights.get(liquid));
    return (market, adjustment, move) -> SmoothedExtrapolation.of(market, liquid,
        SmoothedExtrapolation.lastLiquidForwardRate(market, previous, weights), ultimate + move, alpha)
        .withVolatilityAdjustment(adjustment, firstWeight);
  }

  @Override
  public Optional<CurveRule> compile(RegimeParameters parameters, String currency, Location location) {
    if (Stream.of(ULTIMATE_RATE, LAST_LIQUID_POINT).allMatch(table -> parameters.find(table, currency).isEmpty())) {
      return Optional.empty();
    }
    double ultimate = parameters.get(ULTIMATE_RATE, location, currency);
    int liquid = (int) parameters.get(LAST_LIQUID_POINT, location, currency);
    CurveRule rule;
    if (parameters.text(METHOD).equals(SMITH_WILSON)) {
      Convergence search = new Convergence.Searched((int) parameters.get(CONVERGENCE, location, currency),
          parameters.number(LEAST_ALPHA), parameters.number(TOLERANCE));
      rule = (market, adjustment, move) ->
          SmithWilson.extend(market.shifted(adjustment), liquid, ultimate + move, search);
    } else {
      rule = smoothed(parameters, currency, liquid, ultimate, location);
    }
    return Optional.of((market, adjustment, move) -> {
      try {
        return rule.extend(market, adjustment, move);
      } catch (CurveException refused) {
        throw new InputException(
            location, "the " + currency + " curve cannot be extrapolated: " + refused.getMessage());
      }
    });
  }
}
