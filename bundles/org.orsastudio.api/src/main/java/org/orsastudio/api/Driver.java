package org.orsastudio.api;

/** A handle on an assumption, valid for the study that gave it out. */
public record Driver(int index) {
}
