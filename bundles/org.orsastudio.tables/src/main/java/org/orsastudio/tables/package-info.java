/**
 * The one reader of CSV and XLSX. A cell is read whole or refused, and what is ambiguous is never guessed. Start at
 * {@link org.orsastudio.tables.TableReader}.
 */
package org.orsastudio.tables;
