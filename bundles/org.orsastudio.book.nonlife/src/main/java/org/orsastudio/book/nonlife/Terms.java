package org.orsastudio.book.nonlife;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Parameter;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/**
 * The handles on a book's drivers.
 *
 * @param price the premium of a contract or, if {@code pricedOnClaims}, the loss ratio that it is set to give
 * @param openingEarnedPremium empty if it is taken as the written premium
 */
record Terms(
    Driver contracts, Driver frequency, Driver severity, Driver price, boolean pricedOnClaims, Driver unearned,
    OptionalDouble openingEarnedPremium, Driver outstanding, Driver acquisitionExpenses, Driver administrationExpenses,
    Driver claimsExpenses, Driver quotaShare, double pastQuotaShare, Driver reinsuranceCommission,
    @Nullable StopLoss stopLoss, @Nullable Driver catastropheLoss) {

  /** A stop-loss treaty; each term is a share of the earned premium left after the quota share. */
  record StopLoss(Driver retention, Driver limit, Driver premium) {
  }

  static Terms of(Arguments given, Location book) {
    boolean pricedOnClaims = given.has(NonLifeParameters.PRICED_LOSS_RATIO);
    if (pricedOnClaims == given.has(NonLifeParameters.PREMIUM)) {
      throw new InputException(book, "give the book either a premium for each contract or a priced_loss_ratio");
    }
    return new Terms(
        given.driver(NonLifeParameters.CONTRACTS), given.driver(NonLifeParameters.FREQUENCY),
        given.driver(NonLifeParameters.SEVERITY),
        given.driver(pricedOnClaims ? NonLifeParameters.PRICED_LOSS_RATIO : NonLifeParameters.PREMIUM), pricedOnClaims,
        given.driver(NonLifeParameters.UNEARNED),
        given.has(NonLifeParameters.EARNED_PREMIUM)
            ? OptionalDouble.of(given.number(NonLifeParameters.EARNED_PREMIUM)) : OptionalDouble.empty(),
        given.driver(NonLifeParameters.OUTSTANDING), given.driver(NonLifeParameters.ACQUISITION_EXPENSES),
        given.driver(NonLifeParameters.ADMINISTRATION_EXPENSES), given.driver(NonLifeParameters.CLAIMS_EXPENSES),
        given.driver(NonLifeParameters.QUOTA_SHARE),
        given.number(given.has(NonLifeParameters.PAST_QUOTA_SHARE)
            ? NonLifeParameters.PAST_QUOTA_SHARE : NonLifeParameters.QUOTA_SHARE),
        given.driver(NonLifeParameters.REINSURANCE_COMMISSION), stopLoss(given, book),
        given.has(NonLifeParameters.CATASTROPHE_LOSS) ? given.driver(NonLifeParameters.CATASTROPHE_LOSS) : null);
  }

  private static @Nullable StopLoss stopLoss(Arguments given, Location book) {
    List<Parameter> parts = List.of(
        NonLifeParameters.STOP_LOSS_RETENTION, NonLifeParameters.STOP_LOSS_LIMIT, NonLifeParameters.STOP_LOSS_PREMIUM);
    if (parts.stream().noneMatch(given::has)) {
      return null;
    }
    List<String> missing = parts.stream().filter(part -> !given.has(part)).map(Parameter::name).toList();
    if (!missing.isEmpty()) {
      throw new InputException(book, "the stop loss also needs " + String.join(" and ", missing));
    }
    return new StopLoss(given.driver(parts.get(0)), given.driver(parts.get(1)), given.driver(parts.get(2)));
  }
}
