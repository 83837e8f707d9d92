/** The code that calls BIRT. Only the isolating class loader can load it. */
package org.orsastudio.birt.isolated;
