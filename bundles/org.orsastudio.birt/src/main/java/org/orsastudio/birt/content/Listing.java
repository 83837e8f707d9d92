package org.orsastudio.birt.content;

/** Lines of source text on a panel, with their indentation. */
public record Listing(String text) implements Block {
}
