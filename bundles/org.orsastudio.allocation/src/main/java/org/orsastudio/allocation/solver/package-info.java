/** Constrained maximisation of a function that is known only by its values. It knows nothing of studies. */
package org.orsastudio.allocation.solver;
