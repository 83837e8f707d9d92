package org.orsastudio.book.creditor;

import static org.orsastudio.book.creditor.CreditorParameters.INSTALMENT;
import static org.orsastudio.book.creditor.CreditorParameters.MONTHS_PAID;
import static org.orsastudio.book.creditor.CreditorParameters.OUTSTANDING_BALANCE;

import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.diagnostics.Diagnostics;

/** Refuses the parameters that a cover lacks, and those that would silently do nothing. */
final class CoverRules {
  private CoverRules() {
  }

  static void check(BookContext context) {
    Arguments given = context.arguments();
    Cover cover = Cover.of(given);
    Diagnostics found = new Diagnostics();
    boolean death = cover == Cover.DEATH;
    for (Parameter needed : death ? List.of(OUTSTANDING_BALANCE) : List.of(INSTALMENT, MONTHS_PAID)) {
      if (!given.has(needed)) {
        found.error(context.location(), context.name() + "." + needed.name() + " is missing. " + needed.help());
      }
    }
    Stream<Parameter> foreign = death
        ? Stream.concat(Stream.of(INSTALMENT, MONTHS_PAID, CreditorParameters.MORTALITY),
            given.members(CreditorParameters.CATASTROPHE).values().stream())
        : Stream.of(OUTSTANDING_BALANCE);
    refuse(context, foreign, " does not apply to " + cover.key() + " cover", found);
    if (!given.has(CreditorParameters.NEW_CONTRACTS)) {
      refuse(context, Stream.of(CreditorParameters.WITHDRAWAL, CreditorParameters.FIRST_YEAR_SHARE),
          " applies to new_contracts, which the book does not give", found);
    }
    found.throwIfErrors();
    Parameter formula = CreditorParameters.MARGIN_FORMULA;
    if (!given.text(formula).equals(CreditorParameters.CORRECTED)) {
      context.warn(given.location(formula), "the margin follows a published formula that is known to be wrong; use it"
          + " only to reconcile with its source");
    }
  }

  private static void refuse(BookContext context, Stream<Parameter> parameters, String reason, Diagnostics found) {
    Arguments given = context.arguments();
    parameters.filter(parameter -> given.has(parameter) && context.isGiven(given.driver(parameter)))
        .forEach(parameter -> found.error(given.location(parameter), parameter.name() + reason));
  }
}
