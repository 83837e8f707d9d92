/** Reads histories of prices, returns, rates and other values from tables, and finds their step. */
package org.orsastudio.fitting.series;
