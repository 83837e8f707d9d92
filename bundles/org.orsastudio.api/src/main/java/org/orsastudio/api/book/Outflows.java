package org.orsastudio.api.book;

import org.orsastudio.api.Business;

/** The expected payments that make up a best estimate, after reinsurance and before discounting. */
@FunctionalInterface
public interface Outflows {

  /** Adds what is paid at the end of a future year, counted from 1. */
  void add(Business business, int yearsAhead, double amount);
}
