/** Allocation of a capital tree to its modules, holdings, books and products, and the returns on that capital. */
package org.orsastudio.allocation.tree;
