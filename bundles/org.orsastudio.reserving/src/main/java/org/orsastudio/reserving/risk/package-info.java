/** The uncertainty of a reserve, to the ultimate and over one year, in closed form and by simulation. */
package org.orsastudio.reserving.risk;
