package org.orsastudio.book.savings.valuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.book.savings.valuation.PathValuation.Detail;

/**
 * A book at one year end, on its curve and under any shock. A regime asks for each shock on several bases, so answers
 * are remembered. Thread safe.
 */
public final class Valuation {

  /** The move of the zero rates for the effective duration and convexity. */
  public static final double RATE_MOVE = 0.01;

  /** The further moves under which the representative paths must also agree with all of them. */
  private static final double LARGE_RATE_MOVE = 0.025;
  private static final double LARGE_LOSS = 0.1;
  private static final int MOST_ANSWERS = 64;
  private static final AssumptionShock NO_SHOCK = (sensitivity, value, yearsAhead) -> value;

  /**
   * A best estimate in its parts.
   *
   * @param netBenefits benefits less premiums, with all that a shock to the assumptions adds
   * @param discretionary the part of them that is future profit sharing
   */
  public record Value(double netBenefits, double expenses, double discretionary) {

    public double bestEstimate() {
      return netBenefits + expenses;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared or handed out
  private record Answer(double[] discount, Assumptions assumptions, double loss, Value value) {
  }

  private final Valuer valuer;
  private final InForce inForce;
  private final Backing backing;
  private final double[] discount;
  private final Paths paths;
  private final Assumptions assumptions;
  private final PathValuation.Subject subject;
  private final PathValuation base;
  private final List<Answer> answers = new ArrayList<>();
  private final Map<Double, Projected> shifted = new HashMap<>();

  private @Nullable PolicyValues byPolicy;
  private @Nullable Projected certain;
  private int @Nullable [] representatives;

  Valuation(Valuer valuer, InForce inForce, Valuer.Setting setting, double[] discount, Paths paths) {
    this.valuer = valuer;
    this.inForce = inForce;
    this.discount = discount;
    this.paths = paths;
    backing = setting.backing();
    Method method = valuer.method();
    int years = Math.max(0, Math.min(method.years(), inForce.policies.longestTerm() - inForce.elapsed));
    assumptions = new Assumptions(inForce, setting.terms(), years, NO_SHOCK);
    subject = new PathValuation.Subject(method, setting.terms(), inForce.policies,
        new RunOff(inForce, setting.terms(), assumptions, method, years), years);
    base = project(assumptions, discount, backing, inForce.elapsed == 0 ? Detail.WITH_PROFITS : Detail.BY_POLICY);
  }

  /** Its profits are complete at the valuation date alone. */
  public Projected projected() {
    return base.projected;
  }

  /** On the one path along which every asset earns the forward rates. */
  public synchronized Projected certaintyEquivalent() {
    if (certain == null) {
      certain = new PathValuation(subject, assumptions, valuer.certain(), discount, backing, Detail.TOTALS).projected;
    }
    return certain;
  }

  /** With some points added to every zero rate. */
  public synchronized Projected shifted(double points) {
    return shifted.computeIfAbsent(points, unused -> {
      double[] moved = new double[discount.length];
      Arrays.setAll(moved, year -> year == 0 ? 1 : Math.pow(Math.pow(discount[year], -1.0 / year) + points, -year));
      return project(assumptions, moved, backing, Detail.TOTALS).projected;
    });
  }

  /** A shock touches only the policies whose best estimate it raises. */
  public Value on(YieldCurve curve, AssumptionShock shock) {
    Assumptions shocked = new Assumptions(inForce, subject.terms(), subject.years(), shock);
    return answer(valuer.discountFactors(curve, backing), shocked, 0);
  }

  /** After an instant loss of a share of the investments. */
  public Value afterLoss(double share) {
    return answer(discount, assumptions, share);
  }

  private synchronized Value answer(double[] curve, Assumptions shocked, double loss) {
    for (Answer answer : answers) {
      if (answer.loss() == loss && Arrays.equals(answer.discount(), curve) && answer.assumptions().isSameAs(shocked)) {
        return answer.value();
      }
    }
    boolean usualMarket = loss == 0 && Arrays.equals(curve, discount);
    Backing assets = backing.afterLoss(loss, valuer.method());
    boolean isShocked = !shocked.isSameAs(assumptions);
    PathValuation unshocked =
        usualMarket ? base : project(assumptions, curve, assets, isShocked ? Detail.BY_POLICY : Detail.TOTALS);
    Projected projected = unshocked.projected;
    PolicyValues.Amount rise = new PolicyValues.Amount(0, 0);
    if (isShocked) {
      // Other shocks leave each path's credited and surrender rates as they were.
      PathValuation after =
          shocked.hasSurrendersOf(assumptions) ? unshocked : project(shocked, curve, assets, Detail.BY_POLICY);
      rise = new PolicyValues(inForce, subject, shocked, after.persistence()).risesFrom(
          usualMarket ? byPolicy() : new PolicyValues(inForce, subject, assumptions, unshocked.persistence()));
    }
    Value value = new Value(projected.benefits() - projected.premiums() + rise.bestEstimate(), projected.expenses(),
        projected.discretionary() + rise.discretionary());
    // The valuation date is shared by the trials of an analysis, each of which may bring another loss.
    if (answers.size() == MOST_ANSWERS) {
      answers.clear();
    }
    answers.add(new Answer(curve, shocked, loss, value));
    return value;
  }

  private PolicyValues byPolicy() {
    if (byPolicy == null) {
      byPolicy = new PolicyValues(inForce, subject, assumptions, base.persistence());
    }
    return byPolicy;
  }

  private PathValuation project(Assumptions used, double[] curve, Backing assets, Detail detail) {
    return new PathValuation(subject, used, paths, curve, assets, detail);
  }

  /** The pairs of paths that best give its value, and the changes in it when rates move and when assets are lost. */
  synchronized int[] representatives() {
    if (representatives == null) {
      double[] costs = base.projected.costs;
      List<double[]> values = new ArrayList<>(List.of(base.projected.byPair(path -> costs[path])));
      Stream.concat(Stream.of(RATE_MOVE, -RATE_MOVE, LARGE_RATE_MOVE, -LARGE_RATE_MOVE).map(this::shifted),
          Stream.of(LARGE_LOSS, -LARGE_LOSS).map(loss -> backing.afterLoss(loss, valuer.method()))
              .map(assets -> project(assumptions, discount, assets, Detail.TOTALS).projected))
          .forEach(moved -> values.add(moved.byPair(path -> moved.costs[path] - costs[path])));
      representatives = Representatives.choose(values, valuer.method().laterPaths() / 2);
    }
    return representatives;
  }
}
