package org.orsastudio.ide;

import java.nio.file.Path;

/** A place to go to. */
public record Target(Path file, Span span) {
}
