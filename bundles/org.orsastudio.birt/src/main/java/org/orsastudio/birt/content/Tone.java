package org.orsastudio.birt.content;

/** What a piece of text means to the reader; the layout picks the colours. */
public enum Tone { PLAIN, QUIET, GOOD, CAUTION, SERIOUS, BAD }
