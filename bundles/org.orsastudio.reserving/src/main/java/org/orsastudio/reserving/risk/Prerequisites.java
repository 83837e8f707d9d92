package org.orsastudio.reserving.risk;

import java.util.Arrays;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.reserving.ChainLadder;
import org.orsastudio.reserving.Triangle;

/** What every measure of uncertainty asks of a chain ladder. */
final class Prerequisites {

  private static final int FEWEST_ORIGINS = 5;

  private Prerequisites() {
  }

  static void check(ChainLadder chainLadder, Diagnostics found) {
    Triangle triangle = chainLadder.triangle();
    if (triangle.originCount() < FEWEST_ORIGINS) {
      throw refusal(triangle, "the history is too short, with " + triangle.originCount() + " origins where "
          + FEWEST_ORIGINS + " or more are needed");
    }
    if (chainLadder.tail().isPresent() && chainLadder.tail().error().isEmpty()) {
      found.warning(triangle.location(), "the tail is taken as certain: it adds to the reserve but brings no risk of"
          + " its own, so the risk as a share of the reserve is understated; set tail_error to allow for it");
    }
  }

  static void checkFinite(Triangle triangle, double... results) {
    if (!Arrays.stream(results).allMatch(Double::isFinite)) {
      throw refusal(triangle, "the amounts are too large or too far apart in size");
    }
  }

  static InputException refusal(Triangle triangle, String cause) {
    return new InputException(triangle.location(), "the reserve's uncertainty cannot be estimated: " + cause);
  }
}
