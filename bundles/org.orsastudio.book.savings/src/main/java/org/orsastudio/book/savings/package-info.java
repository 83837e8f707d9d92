/** Life savings books. */
package org.orsastudio.book.savings;
