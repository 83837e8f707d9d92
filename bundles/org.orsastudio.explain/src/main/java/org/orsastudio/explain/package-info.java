/** Explains and compares saved runs. */
package org.orsastudio.explain;
