package org.orsastudio.engine.assets;

import java.util.List;
import org.orsastudio.api.Assets;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.engine.market.MarketState;

/** A compiled holding. Immutable. */
interface Holding {

  List<AssetLine> lines();

  /** Its state at the valuation date, after any stress of that date. */
  State open(Year year, MarketState market);

  /** A holding along one projection. Amounts are in the study's currency, at the market last given. */
  interface State {

    /** Lives a year, and adds what it earned. */
    void advance(Year year, MarketState before, MarketState now, Earnings earnings);

    double value();

    /** Its value in the tax accounts. */
    double cost();

    /** Buys or sells at market value until it is worth the target. */
    void tradeTo(double target, Year year);

    /** Grows or shrinks the whole holding by a factor, at market value. */
    void resize(double factor);

    /** The fall in its value if the curves were those given. */
    default double lossUnder(MarketState shocked) {
      return 0;
    }

    default void listPayments(Assets.Payments payments) {
      // Only bonds have known payments.
    }

    /** Sets its lines' figures. */
    void report(Year year);
  }
}
