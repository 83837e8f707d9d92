package org.orsastudio.api.fit;

/** The time between two observations. */
public enum Step { DAY, WEEK, MONTH, QUARTER, YEAR }
