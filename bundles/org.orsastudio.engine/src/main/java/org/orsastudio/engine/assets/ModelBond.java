package org.orsastudio.engine.assets;

import java.util.List;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Rating;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.engine.market.Market;

/** One bond that stands for a whole holding, for an insurer without line data. */
final class ModelBond {

  private ModelBond() {
  }

  /** It is priced at par, so its coupon gives its spread. Without a coupon it earns the risk-free rate. */
  static Bond of(CheckedComponent holding, Market market) {
    for (Parameter needed
        : List.of(HoldingParameters.BOND_VALUE, HoldingParameters.TERM, HoldingParameters.ISSUER_TYPE)) {
      if (!holding.has(needed)) {
        throw new InputException(
            holding.location(), "read the bonds 'from' a table, or give their value, term and issuer_type");
      }
    }
    String code = holding.currency(HoldingParameters.BOND_VALUE).orElse(market.code(Market.DOMESTIC));
    Location location = holding.location(HoldingParameters.BOND_VALUE);
    int currency = market.currency(code, location);
    YieldCurve curve = market.curveOfBonds(currency, location).opening();
    BondSchedule schedule = new BondSchedule(holding.number(HoldingParameters.TERM), 1);
    double coupon = schedule.parRate(0, curve, 0);
    double spread = 0;
    if (holding.has(HoldingParameters.COUPON)) {
      coupon = holding.number(HoldingParameters.COUPON);
      spread = schedule.spread(coupon, 1, curve).orElseThrow(() -> new InputException(
          holding.location(HoldingParameters.COUPON), "no credible spread puts a bond with this coupon at par"));
    }
    double nominal = holding.number(HoldingParameters.BOND_VALUE);
    double value = nominal * market.openingRate(currency);
    Bond.Issuer issuer = new Bond.Issuer(holding.optionalText(HoldingParameters.ISSUER),
        holding.text(HoldingParameters.ISSUER_TYPE), Rating.parse(holding.text(HoldingParameters.RATING)).orElseThrow(),
            currency);
    return new Bond(issuer, schedule, nominal, coupon, spread, value,
        holding.has(HoldingParameters.COST) ? holding.number(HoldingParameters.COST) : value, holding.location());
  }
}
