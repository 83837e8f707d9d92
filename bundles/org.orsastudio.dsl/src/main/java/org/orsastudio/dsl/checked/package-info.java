/** A study whose names, units and ranges are checked. It is immutable, and no EMF object is reachable from it. */
package org.orsastudio.dsl.checked;
