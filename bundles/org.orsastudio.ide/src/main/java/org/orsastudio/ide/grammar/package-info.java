/** Follows the Xtext grammar through text that does not parse: what may come next, and what to leave out. */
package org.orsastudio.ide.grammar;
