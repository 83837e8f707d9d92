package org.orsastudio.book.creditor;

import org.orsastudio.api.Driver;

/** The drivers of one year, as they are or as they are expected. */
@FunctionalInterface
interface Values {
  double of(Driver driver);
}
