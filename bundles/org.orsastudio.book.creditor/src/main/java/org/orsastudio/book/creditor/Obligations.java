package org.orsastudio.book.creditor;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.Year;

/**
 * What a cell owes at a year end: its unpaid claims, and the cover whose premium it holds unearned. Premiums still to
 * be received lie beyond the contract boundary. It is refilled each year.
 *
 * <p>Loans written at a steady rate run off in a straight line. Cover worth u years of today's exposure therefore
 * falls to nothing over 2u years.
 */
final class Obligations {
  /** Receives the payments of the end of one future year; several calls may be for the same year. */
  @FunctionalInterface
  interface Payments {
    /** The reinsurer's payment is to the insurer. */
    void add(int yearsAhead, double claims, double expenses, double reinsurance);
  }

  /** Unpaid claims by the year in which they fall due; index 0 is the year just lived. */
  private double[] due = new double[0];
  private double[] recoverable = new double[0];

  private double[] pattern = {1};
  private Treaty treaty = new Treaty(0, 0, 0, 0, true);
  private double unearnedRatio;
  private double unearned;
  private double contractYears;
  private double frequency;
  private double severity;
  private double cost;
  private double commission;
  private double lapse;

  /** As if each past year had been like this one. */
  void open(double[] shares, double claims, double ceded, OptionalDouble stated) {
    due = new double[shares.length + 1];
    for (int ahead = shares.length - 1; ahead >= 1; ahead--) {
      due[ahead] = due[ahead + 1] + shares[ahead];
    }
    double years = outstanding();
    if (stated.isPresent() && years == 0) {
      due[1] = 1;
    }
    double scale = stated.isPresent() ? stated.getAsDouble() / outstanding() : claims;
    recoverable = new double[due.length];
    for (int ahead = 1; ahead < due.length; ahead++) {
      due[ahead] *= scale;
      recoverable[ahead] = due[ahead] * ceded;
    }
  }

  /** Moves on a year and adds its claims. */
  void incur(double[] shares, double claims, double ceded) {
    int length = Math.max(shares.length, due.length - 1);
    due = Arrays.copyOfRange(due, 1, length + 1);
    recoverable = Arrays.copyOfRange(recoverable, 1, length + 1);
    for (int ahead = 0; ahead < shares.length; ahead++) {
      due[ahead] += claims * shares[ahead];
      recoverable[ahead] += claims * shares[ahead] * ceded;
    }
  }

  /** Sets the unexpired cover, on the claims and costs expected of next year and on this year's treaty. */
  void cover(Cell cell, Values now, Values next, double exposure, double[] shares, double expectedLapse) {
    pattern = shares;
    treaty = cell.treaty(now);
    unearnedRatio = now.of(cell.unearnedRatio);
    contractYears = unearnedRatio * exposure;
    unearned = contractYears * cell.premium(now);
    commission = cell.commission(now);
    frequency = next.of(cell.frequency);
    severity = cell.severity(next);
    cost = cell.cost(next);
    lapse = expectedLapse;
  }

  double paid() {
    return due[0];
  }

  double recovered() {
    return recoverable[0];
  }

  double outstanding() {
    return later(due);
  }

  double unearned() {
    return unearned;
  }

  /** The commission paid on the unearned premium. */
  double deferredCommission() {
    return unearned * commission;
  }

  double taxValue() {
    return outstanding() - later(recoverable) + unearned - deferredCommission();
  }

  /** The share of the unexpired cover that runs within some years. */
  double runWithin(int years) {
    double left = unearnedRatio == 0 ? 0 : Math.max(0, 1 - years / (2 * unearnedRatio));
    return 1 - left * left;
  }

  void ofPastClaims(Payments payments) {
    for (int ahead = 1; ahead < due.length; ahead++) {
      payments.add(ahead, due[ahead], 0, recoverable[ahead]);
    }
  }

  /**
   * A contract that lapses is refunded its unearned premium, and the commission on that is clawed back. The reserve
   * already allows for the expected lapses, so only a shock to them changes the cover. A mass lapse is paid at once.
   */
  void ofUnexpiredCover(Year year, boolean life, Payments payments) {
    double kept = 1 - year.shocked(Sensitivity.MASS_LAPSE, 0, 1);
    double refundable = unearned - deferredCommission();
    if (kept < 1) {
      payments.add(0, (1 - kept) * refundable, 0, 0);
    }
    double staying = kept;
    double prices = 1;
    double runBefore = 0;
    for (int ahead = 1; runBefore < 1; ahead++) {
      double share = runWithin(ahead) - runBefore;
      runBefore = runWithin(ahead);
      staying *= lapse < 1 ? (1 - year.shocked(Sensitivity.LAPSE, lapse, ahead)) / (1 - lapse) : 1;
      prices *= 1 + year.shocked(Sensitivity.EXPENSE_INFLATION, 0, ahead);
      double running = share * staying;
      double claims = contractYears * running * severity
          * (life ? year.shocked(Sensitivity.MORTALITY, frequency, ahead) : frequency);
      Treaty.Cession ceded = treaty.cede(unearned * running, claims);
      payments.add(ahead, share * (kept - staying) * refundable,
          contractYears * running * prices * year.shocked(Sensitivity.EXPENSE, cost, ahead),
          ceded.result() - ceded.claims());
      for (int delay = 0; delay < pattern.length; delay++) {
        payments.add(ahead + delay, claims * pattern[delay], 0, ceded.claims() * pattern[delay]);
      }
    }
  }

  private static double later(double[] amounts) {
    double total = 0;
    for (int ahead = 1; ahead < amounts.length; ahead++) {
      total += amounts[ahead];
    }
    return total;
  }
}
