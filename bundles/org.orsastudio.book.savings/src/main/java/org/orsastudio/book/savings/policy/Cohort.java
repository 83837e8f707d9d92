package org.orsastudio.book.savings.policy;

import java.util.List;

/**
 * Policies of one guarantee and duration. On any path they are credited the same rate and surrender at the same rate.
 *
 * @param guarantee its place among {@link Policies#guarantees}
 * @param duration at the valuation date, and at most the last of the surrender table
 * @param firstPoint the place of its first point among all the book's
 */
public record Cohort(int guarantee, int duration, int firstPoint, List<ModelPoint> points) {
}
