/** The best values of some drivers under bounds, totals and the appetite, with sweeps and the efficient frontier. */
package org.orsastudio.allocation.optimisation;
