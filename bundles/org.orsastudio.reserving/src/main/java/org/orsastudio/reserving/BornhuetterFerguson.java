package org.orsastudio.reserving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.orsastudio.api.Unit;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Table;

/** The reserve is premium × a priori loss ratio × the share that the chain ladder has still to pay. Immutable. */
public final class BornhuetterFerguson implements Reserves {

  /** An a priori cost this many times above or below the chain ladder's is probably in another unit. */
  private static final double SUSPECT_RATIO = 2;

  private final ChainLadder chainLadder;
  private final double[] priors;
  private final List<Diagnostic> warnings = new ArrayList<>();

  private BornhuetterFerguson(ChainLadder chainLadder, double[] priors) {
    this.chainLadder = chainLadder;
    this.priors = priors;
  }

  /**
   * Reads the premiums, in the triangle's unit, or throws an {@link InputException} with their problems.
   *
   * @param lossRatio for all origins; empty if the table has a column of them
   */
  public static BornhuetterFerguson of(ChainLadder chainLadder, Table premiums, OptionalDouble lossRatio) {
    double[] priors = PriorClaims.read(premiums, lossRatio, chainLadder.triangle());
    BornhuetterFerguson fitted = new BornhuetterFerguson(chainLadder, priors);
    double prior = Arrays.stream(priors).sum();
    if (!Double.isFinite(prior + fitted.totalReserve())) {
      throw new InputException(premiums.location(), "the premiums are too large to be projected");
    }
    fitted.warnings.addAll(chainLadder.patternWarnings());
    double projected = chainLadder.totalUltimate();
    if (prior > SUSPECT_RATIO * projected || projected > SUSPECT_RATIO * prior) {
      fitted.warnings.add(Diagnostic.warning(premiums.location(), "premiums × loss ratio put the cost of all origins"
          + " at " + Unit.MONEY.format(prior) + ", but the chain ladder puts it at " + Unit.MONEY.format(projected)
          + "; check the loss ratio, and that the premiums are in the triangle's unit"));
    }
    return fitted;
  }

  @Override
  public Triangle triangle() {
    return chainLadder.triangle();
  }

  @Override
  public double ultimate(int origin) {
    double unpaid = 1 - 1 / chainLadder.toUltimate(triangle().observed(origin) - 1);
    return triangle().latest(origin) + priors[origin] * unpaid;
  }

  @Override
  public double[] futurePayments(int origin) {
    return Arrays.stream(paymentPattern()).skip(triangle().observed(origin)).map(share -> share * priors[origin])
        .toArray();
  }

  @Override
  public double[] paymentPattern() {
    return chainLadder.paymentPattern();
  }

  @Override
  public List<Diagnostic> warnings() {
    return List.copyOf(warnings);
  }

  ChainLadder chainLadder() {
    return chainLadder;
  }

  /** Premium × a priori loss ratio. */
  double prior(int origin) {
    return priors[origin];
  }
}
