/** Books of business. */
package org.orsastudio.api.book;
