/** The policies of a savings book and the tables of their deaths and surrenders, as read from a study's files. */
package org.orsastudio.book.savings.policy;
