package org.orsastudio.capital.market;

import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.CurveShock;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Inputs;
import org.orsastudio.math.Interpolation;
import org.osgi.service.component.annotations.Component;

/** Interest rate risk: bonds and best estimates revalued on curves moved by a share of each zero rate. */
@Component(service = RiskModuleKind.class)
public final class RelativeRateShock extends Calculator {

  private static final Parameter SHOCK = Parameter.grid("shock", Unit.SHARE,
      "Relative moves by maturity in years, in the columns up and down; linear between rows and flat outside.")
      .in(Range.NOT_NEGATIVE);

  public RelativeRateShock() {
    super("rate_shock", "max(0, fall in net assets when rates rise, fall in net assets when rates fall)", SHOCK);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    if (Inputs.assets(context, AssetLine.AssetClass.BOND).isEmpty()
        && context.exposures(Exposure.NET_BEST_ESTIMATE).isEmpty()) {
      return notAssessed("the study has neither bonds nor books");
    }
    CurveShock rise = shock(Interpolation.of(context.parameters().byNumber(SHOCK, "up")), 1);
    CurveShock fall = shock(Interpolation.of(context.parameters().byNumber(SHOCK, "down")), -1);
    Figure up = context.define("up", "Rates up", "fall in bonds less net best estimate, on the raised curve");
    Figure down = context.define("down", "Rates down", "fall in bonds less net best estimate, on the lowered curve");
    return assessed(position -> {
      position.set(up, position.lossUnder(rise));
      position.set(down, position.lossUnder(fall));
      return Math.max(0, Math.max(position.get(up), position.get(down)));
    });
  }

  /** The move is a share of the rate's size, so that up is up for a negative rate too. */
  private static CurveShock shock(Interpolation share, int direction) {
    return curve -> time -> {
      double rate = time == 0 ? 0 : curve.zeroRate(time);
      return Math.pow(1 + rate + direction * share.at(time) * Math.abs(rate), -time);
    };
  }
}
