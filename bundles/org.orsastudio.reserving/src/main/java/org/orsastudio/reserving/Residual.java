package org.orsastudio.reserving;

/**
 * A standardised residual.
 *
 * @param development the period of the cell that it explains, from 0: for a link ratio, the later of the two
 */
public record Residual(int origin, int development, double value) {
}
