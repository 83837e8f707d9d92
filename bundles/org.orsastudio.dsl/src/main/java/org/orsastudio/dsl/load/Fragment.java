package org.orsastudio.dsl.load;

import org.orsastudio.diagnostics.Location;

/**
 * One declaration written by the program.
 *
 * @param origin the place in the user's input that it stands for, at which its faults are reported
 */
public record Fragment(String declaration, Location origin) {
}
