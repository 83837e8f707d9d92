/** Lays out a document with BIRT, which is kept apart from the rest of the product. */
package org.orsastudio.birt;
