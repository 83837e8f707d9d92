package org.orsastudio.birt.content;

/**
 * A file that a study supplies.
 *
 * @param name its path, as messages show it
 */
@SuppressWarnings("ArrayRecordComponent") // it is handed on and never compared
public record UserFile(String name, byte[] content) {
}
