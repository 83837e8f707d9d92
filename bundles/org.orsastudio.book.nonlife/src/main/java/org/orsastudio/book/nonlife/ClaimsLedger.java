package org.orsastudio.book.nonlife;

import java.util.ArrayList;
import java.util.List;

/** The claims that have occurred, with what is still to be paid and recovered on them in each future year. */
final class ClaimsLedger {

  /** One plan year's claims and the treaties that cover them. */
  private static final class AccidentYear {
    private final int year;
    private final double retainedShare;
    private final double retention;
    private final double limit;
    /** Each unpaid instalment is this cost times the pattern's share; revisions move it. */
    private double cost;
    private double paid;

    AccidentYear(int year, double cost, double retainedShare, double retention, double limit) {
      this.year = year;
      this.cost = cost;
      this.retainedShare = retainedShare;
      this.retention = retention;
      this.limit = limit;
    }

    /** The reinsurers' share of cumulative payments: the stop loss pays once retained payments pass the retention. */
    double recovered(double cumulative) {
      return (1 - retainedShare) * cumulative + Treaties.inLayer(retainedShare * cumulative, retention, limit);
    }
  }

  private final PastClaims past;
  private final double pastQuotaShare;
  private final List<AccidentYear> accidentYears = new ArrayList<>();
  /** By years from now: index 0 is the current year. */
  private final double[] payments;
  private final double[] recoveries;
  private double pastRevision;

  ClaimsLedger(PastClaims past, double pastQuotaShare) {
    this.past = past;
    this.pastQuotaShare = pastQuotaShare;
    payments = new double[past.length() + 1];
    recoveries = new double[past.length() + 1];
  }

  void open() {
    accidentYears.clear();
    pastRevision = 1;
  }

  /** Scales all that is unpaid. */
  void revise(double factor) {
    pastRevision *= factor;
    accidentYears.forEach(accidentYear -> accidentYear.cost *= factor);
  }

  /** Adds a year's claims, with the share left before the stop loss, and its retention and limit as amounts. */
  void add(int year, double cost, double retainedShare, double retention, double limit) {
    accidentYears.add(new AccidentYear(year, cost, retainedShare, retention, limit));
  }

  /** Pays what is due in a year, and lays out the rest. To be called once for each year. */
  void settle(int year) {
    for (int ahead = 0; ahead < payments.length; ahead++) {
      payments[ahead] = year + ahead == 0 ? 0 : past.due(year + ahead) * pastRevision;
      recoveries[ahead] = pastQuotaShare * payments[ahead];
    }
    for (AccidentYear claims : accidentYears) {
      double cumulative = claims.paid;
      for (int ahead = 0; year - claims.year + ahead < past.length(); ahead++) {
        double payment = claims.cost * past.share(year - claims.year + ahead);
        payments[ahead] += payment;
        recoveries[ahead] += claims.recovered(cumulative + payment) - claims.recovered(cumulative);
        cumulative += payment;
        if (ahead == 0) {
          claims.paid = cumulative;
        }
      }
    }
  }

  double payment(int yearsAhead) {
    return payments[yearsAhead];
  }

  double recovery(int yearsAhead) {
    return recoveries[yearsAhead];
  }

  /** The share of the latest accident year's claims that is left before the stop loss. */
  double latestRetainedShare() {
    return accidentYears.isEmpty() ? 1 : accidentYears.get(accidentYears.size() - 1).retainedShare;
  }
}
