package org.orsastudio.birt.content;

/** A table of the sections and subsections that follow it, with links and page numbers, on pages of its own. */
public record Contents(String title) implements Block {
}
