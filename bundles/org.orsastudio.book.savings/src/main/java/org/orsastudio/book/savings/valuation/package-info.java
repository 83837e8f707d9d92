/**
 * The value of savings policies on risk-neutral paths.
 *
 * <p>Years are counted from the year end of the valuation. Premiums and expenses fall at the start of a year. At its
 * end the accounts are credited and charged, and then come deaths, surrenders and maturities.
 */
package org.orsastudio.book.savings.valuation;
