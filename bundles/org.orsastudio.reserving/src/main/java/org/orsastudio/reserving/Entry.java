package org.orsastudio.reserving;

import java.util.OptionalDouble;
import org.orsastudio.diagnostics.Location;

/**
 * One cell of a triangle, from either layout.
 *
 * @param development as the file counts it
 * @param amount empty for a blank cell, which is not zero
 */
record Entry(Origin origin, int development, OptionalDouble amount, Location location) {
}
