package org.orsastudio.book.creditor;

import java.util.Locale;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Business;

/** What a creditor contract insures against. */
enum Cover {
  /** Repays the outstanding balance. */
  DEATH(Business.LIFE, "other_life"),
  /** Pays the instalments while the borrower cannot work. */
  DISABILITY(Business.NON_LIFE, "income_protection"),
  UNEMPLOYMENT(Business.NON_LIFE, "miscellaneous");

  final Business business;
  /** The usual line of business. */
  final String segment;

  Cover(Business business, String segment) {
    this.business = business;
    this.segment = segment;
  }

  static Cover of(Arguments given) {
    return valueOf(given.text(CreditorParameters.COVER).toUpperCase(Locale.ROOT));
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
