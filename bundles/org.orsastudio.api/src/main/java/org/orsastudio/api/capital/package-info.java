/** Risk modules, and the regimes that arrange them in a tree. */
package org.orsastudio.api.capital;
