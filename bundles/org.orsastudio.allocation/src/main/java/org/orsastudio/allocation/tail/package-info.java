/** Allocation of a value at risk from a sample of losses. */
package org.orsastudio.allocation.tail;
