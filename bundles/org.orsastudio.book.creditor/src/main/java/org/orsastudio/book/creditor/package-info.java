/** Creditor insurance books. */
package org.orsastudio.book.creditor;
