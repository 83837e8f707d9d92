/** The reserving methods as a study and the command line name them. */
package org.orsastudio.reserving.fit;
