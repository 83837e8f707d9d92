/** The estimators of a creditor book's assumptions, each a model that a study can fit to its records. */
package org.orsastudio.book.creditor.estimate;
