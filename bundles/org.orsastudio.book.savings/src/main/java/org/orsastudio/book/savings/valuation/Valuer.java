package org.orsastudio.book.savings.valuation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.book.savings.policy.Policies;

/**
 * Values one book for all its projections. The valuation date takes every path, and later year ends the few that
 * represent them best at that date. What it remembers saves time and changes no result. Thread safe.
 */
public final class Valuer {

  /** What a valuation depends on, beside the policies in force. */
  public record Setting(Terms terms, Backing backing, double rateVolatility, double equityVolatility) {

    Paths.Volatility volatility() {
      return new Paths.Volatility(rateVolatility, equityVolatility);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared or handed out
  private record Opening(Setting setting, double[] discount, Valuation valuation) {
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared or handed out
  private record Drawn(Paths.Volatility volatility, int[] pairs, Paths paths) {
  }

  private final Method method;
  private final InForce start;
  private final int[] allPairs;
  private final Paths certain;

  private @Nullable Opening opening;
  private volatile @Nullable Drawn all;
  private volatile @Nullable Drawn few;

  public Valuer(Policies policies, Method method) {
    this.method = method;
    start = InForce.atStart(policies);
    allPairs = IntStream.range(0, method.paths() / 2).toArray();
    certain = new Paths(method, new Paths.Volatility(0, 0), new int[0]);
  }

  public Method method() {
    return method;
  }

  public InForce start() {
    return start;
  }

  /** At the valuation date, which all the paths and most trials of an analysis share. */
  public synchronized Valuation atStart(Setting setting, YieldCurve curve) {
    double[] discount = discountFactors(curve, setting.backing());
    if (opening == null || !opening.setting().equals(setting) || !Arrays.equals(opening.discount(), discount)) {
      Drawn drawn = drawn(all, setting, allPairs);
      all = drawn;
      opening = new Opening(setting, discount, new Valuation(this, start, setting, discount, drawn.paths()));
    }
    return opening.valuation();
  }

  /** At a later year end of a projection that had the given valuation at its start. */
  public Valuation later(Valuation first, InForce inForce, Setting setting, YieldCurve curve) {
    Drawn drawn = drawn(few, setting, method.laterPaths() == method.paths() ? allPairs : first.representatives());
    few = drawn;
    return new Valuation(this, inForce, setting, discountFactors(curve, setting.backing()), drawn.paths());
  }

  private Drawn drawn(@Nullable Drawn last, Setting setting, int[] pairs) {
    Paths.Volatility volatility = setting.volatility();
    return last != null && last.volatility().equals(volatility) && Arrays.equals(last.pairs(), pairs) ? last
        : new Drawn(volatility, pairs, new Paths(method, volatility, pairs));
  }

  Paths certain() {
    return certain;
  }

  /** As far ahead as a valuation looks. */
  double[] discountFactors(YieldCurve curve, Backing backing) {
    double[] factors = new double[Math.max(backing.maturing().size(),
        method.years() + Math.max(method.reinvestmentTerm(), method.benchmarkTerm()) + 1)];
    Arrays.setAll(factors, curve::discountFactor);
    return factors;
  }
}
