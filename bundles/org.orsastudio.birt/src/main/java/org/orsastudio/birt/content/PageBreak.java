package org.orsastudio.birt.content;

/** Starts the next block on a new page, unless it is at the top of one already. */
public record PageBreak() implements Block {
}
