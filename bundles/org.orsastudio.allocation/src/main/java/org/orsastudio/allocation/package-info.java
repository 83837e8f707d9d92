/** Capital allocation, return on capital and optimisation. */
package org.orsastudio.allocation;
