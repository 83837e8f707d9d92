/** Statistical tests and descriptions of a series. Arguments are finite numbers, and are never changed. */
package org.orsastudio.statistics;
