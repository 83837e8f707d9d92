package org.orsastudio.book.nonlife;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Parameter;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/**
 * The handles on a book's drivers, reinsurance apart.
 *
 * @param price the premium of a contract or, if {@code pricedOnClaims}, the loss ratio that it is set to give
 */
record Terms(
    Driver contracts, NewClaims claims, Driver eventLoss, Driver price, boolean pricedOnClaims,
    Driver unearned, OptionalDouble openingEarnedPremium, OptionalDouble priorEarnedPremium, Driver outstanding,
    Driver acquisitionExpenses, Driver administrationExpenses, Driver claimsExpenses) {

  static Terms of(Arguments given, Location book) {
    boolean pricedOnClaims = given.has(NonLifeParameters.PRICED_LOSS_RATIO);
    if (pricedOnClaims == given.has(NonLifeParameters.PREMIUM)) {
      throw new InputException(book, "give the book either a premium for each contract or a priced_loss_ratio");
    }
    return new Terms(
        given.driver(NonLifeParameters.CONTRACTS), NewClaims.of(given, book),
        given.driver(NonLifeParameters.EVENT_LOSS),
        given.driver(pricedOnClaims ? NonLifeParameters.PRICED_LOSS_RATIO : NonLifeParameters.PREMIUM), pricedOnClaims,
        given.driver(NonLifeParameters.UNEARNED), optional(given, NonLifeParameters.EARNED_PREMIUM),
        optional(given, NonLifeParameters.PRIOR_EARNED_PREMIUM), given.driver(NonLifeParameters.OUTSTANDING),
        given.driver(NonLifeParameters.ACQUISITION_EXPENSES), given.driver(NonLifeParameters.ADMINISTRATION_EXPENSES),
        given.driver(NonLifeParameters.CLAIMS_EXPENSES));
  }

  /** Drivers that go together: all of them, or none. */
  static List<Driver> together(Arguments given, Location book, String name, Parameter... parts) {
    List<String> missing = Arrays.stream(parts).filter(part -> !given.has(part)).map(Parameter::name).toList();
    if (!missing.isEmpty() && missing.size() < parts.length) {
      throw new InputException(book, "the " + name + " also needs " + String.join(" and ", missing));
    }
    return Arrays.stream(parts).filter(given::has).map(given::driver).toList();
  }

  private static OptionalDouble optional(Arguments given, Parameter parameter) {
    return given.has(parameter) ? OptionalDouble.of(given.number(parameter)) : OptionalDouble.empty();
  }

  /** The premium of one contract, given its expected claims cost and the value of the price driver. */
  double premium(double expectedCost, double priceValue) {
    return pricedOnClaims ? expectedCost / priceValue : priceValue;
  }
}
