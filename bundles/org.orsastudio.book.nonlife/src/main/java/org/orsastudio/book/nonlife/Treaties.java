package org.orsastudio.book.nonlife;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Year;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/**
 * A book's reinsurance, in the order in which it applies: excess of loss for each large claim, quota share, catastrophe
 * cover for each event, stop loss.
 *
 * @param exist whether the study gives any
 */
record Treaties(
    Driver quotaShare, double pastQuotaShare, Driver commission, @Nullable Layer excess, @Nullable Layer catastrophe,
    @Nullable Layer stopLoss, boolean exist) {

  /** A non-proportional treaty. Its premium is a share of the earned premium left after the quota share. */
  record Layer(Driver retention, Driver limit, Driver premium) {
  }

  static Treaties of(BookContext context) {
    Arguments given = context.arguments();
    Location book = context.location();
    Layer excess = layer(Terms.together(given, book, "excess of loss",
        NonLifeParameters.EXCESS_RETENTION, NonLifeParameters.EXCESS_LIMIT, NonLifeParameters.EXCESS_PREMIUM));
    if (excess != null && !given.has(NonLifeParameters.LARGE_FREQUENCY)) {
      throw new InputException(book, "the excess of loss covers large claims, so it needs large_frequency");
    }
    Layer catastrophe = layer(Terms.together(given, book, "catastrophe cover", NonLifeParameters.CATASTROPHE_RETENTION,
        NonLifeParameters.CATASTROPHE_LIMIT, NonLifeParameters.CATASTROPHE_PREMIUM));
    Layer stopLoss = layer(Terms.together(given, book, "stop loss",
        NonLifeParameters.STOP_LOSS_RETENTION, NonLifeParameters.STOP_LOSS_LIMIT, NonLifeParameters.STOP_LOSS_PREMIUM));
    boolean pastGiven = given.has(NonLifeParameters.PAST_QUOTA_SHARE);
    return new Treaties(given.driver(NonLifeParameters.QUOTA_SHARE),
        given.number(pastGiven ? NonLifeParameters.PAST_QUOTA_SHARE : NonLifeParameters.QUOTA_SHARE),
        given.driver(NonLifeParameters.REINSURANCE_COMMISSION), excess, catastrophe, stopLoss, excess != null
        || catastrophe != null || stopLoss != null || pastGiven
            || context.isGiven(given.driver(NonLifeParameters.QUOTA_SHARE)));
  }

  private static @Nullable Layer layer(List<Driver> terms) {
    return terms.isEmpty() ? null : new Layer(terms.get(0), terms.get(1), terms.get(2));
  }

  /** The part of an amount that lies above a retention, up to a limit. */
  static double inLayer(double amount, double retention, double limit) {
    return Math.min(limit, Math.max(0, amount - retention));
  }

  double afterQuotaShare(Year year) {
    return 1 - year.get(quotaShare);
  }

  /** The share of gross premium that buys the non-proportional treaties. */
  double nonProportionalShare(Year year) {
    return afterQuotaShare(year) * (price(excess, year) + price(catastrophe, year) + price(stopLoss, year));
  }

  private static double price(@Nullable Layer layer, Year year) {
    return layer == null ? 0 : year.get(layer.premium());
  }

  double premiumRetained(Year year) {
    return afterQuotaShare(year) - nonProportionalShare(year);
  }

  double excessRetention(Year year) {
    return excess == null ? 0 : year.get(excess.retention());
  }

  double excessLimit(Year year) {
    return excess == null ? 0 : year.get(excess.limit());
  }

  /** What is left of one event before the stop loss. */
  double afterCatastropheCover(Year year, double event) {
    double retained = afterQuotaShare(year) * event;
    return catastrophe == null
        ? retained : retained - inLayer(retained, year.get(catastrophe.retention()), year.get(catastrophe.limit()));
  }

  /** As an amount, for a year that earns the given gross premium. */
  double stopLossRetention(Year year, double premium) {
    return stopLoss == null ? 0 : afterQuotaShare(year) * premium * year.get(stopLoss.retention());
  }

  double stopLossLimit(Year year, double premium) {
    return stopLoss == null ? 0 : afterQuotaShare(year) * premium * year.get(stopLoss.limit());
  }
}
