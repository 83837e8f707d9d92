package org.orsastudio.capital.market;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.CurveRule;
import org.orsastudio.api.capital.CurveShock;
import org.orsastudio.api.capital.Loss;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.math.Interpolation;
import org.osgi.service.component.annotations.Component;

/** Interest rate risk: bonds and best estimates revalued with the risk-free curves moved up, then down. */
@Component(service = RiskModuleKind.class)
public final class RateShock extends Calculator {

  private static final String BY_SIZE = "by_size";
  private static final String NOT_LOWERED = "not_lowered";
  private static final Parameter SHOCK = Parameter.grid("shock", Unit.SHARE,
      "Relative moves by maturity in years, in the columns up and down; linear between rows and flat outside.")
      .in(Range.NOT_NEGATIVE);
  private static final Parameter POINTS = Parameter.grid("points", Unit.SHARE,
      "Points added to those moves, laid out likewise.").in(Range.ZERO_TO_ONE).optional();
  private static final Parameter LEAST_RISE =
      Parameter.constant("least_rise", Unit.SHARE, "In points.").in(Range.ZERO_TO_ONE).orElse(0);
  private static final Parameter FLOOR = Parameter.keyed("floor", Unit.SHARE,
      "The lowest rate after the fall, by maturity.").in(Range.between(-0.5, 0.5)).optional();
  private static final Parameter NEGATIVE_RATES = Parameter.choice("negative_rates",
      "A negative rate moves by a share of its size; or does so upwards only; or is multiplied with its sign.",
      BY_SIZE, NOT_LOWERED, "by_sign").orElse(BY_SIZE);
  private static final Parameter ULTIMATE_MOVE = Parameter.constant("ultimate_forward_rate_move", Unit.SHARE,
      "If given, market rates are shocked and then extrapolated again, with the ultimate rate moved by these points.")
      .in(Range.between(0, 0.05)).optional();

  public RateShock() {
    super("rate_shock", "max(0, fall in net assets under the worse of the rise and the fall in rates)",
        SHOCK, POINTS, LEAST_RISE, FLOOR, NEGATIVE_RATES, ULTIMATE_MOVE);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    if (Inputs.assets(context, AssetLine.AssetClass.BOND).isEmpty()
        && context.exposures(Exposure.BEST_ESTIMATE).isEmpty()) {
      return notAssessed("the study has neither bonds nor books");
    }
    CurveShock rise = shock(context.parameters(), true);
    CurveShock fall = shock(context.parameters(), false);
    Basis basis = context.basis();
    Figure up = context.define("up", "Rates up", "fall in bonds less net best estimate, on the raised curve");
    Figure down = context.define("down", "Rates down", "fall in bonds less net best estimate, on the lowered curve");
    context.explain(up, workings -> workings.lossUnder(new Stated(rise, context.parameters(), true)));
    context.explain(down, workings -> workings.lossUnder(new Stated(fall, context.parameters(), false)));
    context.explain(workings -> {
      boolean falls = workings.year().lossUnder(fall).isWorseThan(workings.year().lossUnder(rise));
      Formula worse = workings.figure(falls ? down : up);
      Formula other = workings.figure(falls ? up : down);
      return (worse.value() >= other.value() ? workings.figure(up).max(workings.figure(down))
          : worse.because("this direction is the worse one net of profit sharing", other)).max(0);
    });
    return assessed(position -> {
      Loss onRise = position.lossUnder(rise);
      Loss onFall = position.lossUnder(fall);
      position.set(up, basis.of(onRise));
      position.set(down, basis.of(onFall));
      return Math.max(0, basis.of(onFall.isWorseThan(onRise) ? onFall : onRise));
    });
  }

  private static CurveShock shock(RegimeParameters parameters, boolean rise) {
    DoubleBinaryOperator moved = move(parameters, rise);
    UnaryOperator<YieldCurve> shocked = curve ->
        YieldCurve.ofZeroRates(time -> moved.applyAsDouble(time, curve.zeroRate(time)));
    CurveShock unfloored = (basic, market, rule) -> shocked.apply(basic);
    if (parameters.has(ULTIMATE_MOVE)) {
      double ultimate = (rise ? 1 : -1) * parameters.number(ULTIMATE_MOVE);
      unfloored = (basic, market, rule) -> rule.extend(shocked.apply(market), 0, ultimate);
    }
    return rise || !parameters.has(FLOOR) ? unfloored
        : floored(unfloored, Interpolation.of(parameters.byNumber(FLOOR)));
  }

  private static CurveShock floored(CurveShock shock, Interpolation floor) {
    return (basic, market, rule) -> {
      YieldCurve lowered = shock.apply(basic, market, rule);
      return YieldCurve.ofZeroRates(time -> Math.max(floor.at(time), lowered.zeroRate(time)));
    };
  }

  /** The shocked rate, from a maturity and its rate. */
  private static DoubleBinaryOperator move(RegimeParameters parameters, boolean rise) {
    String column = rise ? "up" : "down";
    Interpolation share = Interpolation.of(parameters.byNumber(SHOCK, column));
    Interpolation points =
        Interpolation.of(parameters.has(POINTS) ? parameters.byNumber(POINTS, column) : Map.of(0.0, 0.0));
    String rule = parameters.text(NEGATIVE_RATES);
    boolean bySize = rule.equals(BY_SIZE) || rule.equals(NOT_LOWERED);
    boolean spared = !rise && rule.equals(NOT_LOWERED);
    double leastRise = parameters.number(LEAST_RISE);
    return (time, rate) -> {
      double move = share.at(time) * (bySize ? Math.abs(rate) : rate) + points.at(time);
      return rise ? rate + Math.max(leastRise, move) : spared && rate < 0 ? rate : rate - move;
    };
  }

  /** A shock with its formula. One that extrapolates the curve again has none for a single maturity. */
  private record Stated(CurveShock shock, RegimeParameters parameters, boolean rise) implements CurveShock {

    @Override
    public YieldCurve apply(YieldCurve basic, YieldCurve market, CurveRule rule) {
      return shock.apply(basic, market, rule);
    }

    @Override
    public Optional<Formula> explain(Workings workings, double time, Formula rate) {
      if (parameters.has(ULTIMATE_MOVE)) {
        return Optional.empty();
      }
      String column = rise ? "up" : "down";
      String rule = parameters.text(NEGATIVE_RATES);
      boolean bySize = rate.value() < 0 && (rule.equals(BY_SIZE) || rule.equals(NOT_LOWERED));
      Formula move = Formulas.interpolated(workings, parameters, SHOCK, time, column)
          .times(bySize ? rate.negated() : rate)
          .plus(parameters.has(POINTS) ? Formulas.interpolated(workings, parameters, POINTS, time, column)
              : workings.number(0));
      if (rise) {
        return Optional.of(rate.plus(workings.parameter(LEAST_RISE).max(move)));
      }
      Formula lowered = rule.equals(NOT_LOWERED) && rate.value() < 0
          ? rate.because("a negative rate is not lowered", workings.parameter(NEGATIVE_RATES)) : rate.minus(move);
      return Optional.of(
          parameters.has(FLOOR) ? Formulas.interpolated(workings, parameters, FLOOR, time).max(lowered) : lowered);
    }
  }
}
