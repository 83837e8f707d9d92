package org.orsastudio.book.creditor;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.book.Book;
import org.orsastudio.api.book.BookProjection;

/**
 * A compiled creditor book.
 *
 * @param runoff empty for the mid-year rule
 */
record CreditorBook(
    Cell cell, InForce inForce, Optional<RunOff> runoff, OptionalDouble openingClaims,
    Map<CreditorFigure, Figure> figures) implements Book {

  @Override
  public BookProjection start() {
    return new CreditorProjection(this);
  }

  Figure figure(CreditorFigure figure) {
    return requireNonNull(figures.get(figure));
  }

  double[] pattern(Values year) {
    Driver months = cell.monthsPaid;
    return runoff.map(table -> table.shares).orElseGet(
        () -> months == null ? PaymentPattern.ofDeaths() : PaymentPattern.ofInstalments(year.of(months)));
  }
}
