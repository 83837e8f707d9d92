package org.orsastudio.api;

/** A handle on an output, valid for the study that gave it out. */
public record Figure(int index) {
}
