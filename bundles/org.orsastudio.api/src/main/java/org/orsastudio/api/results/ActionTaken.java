package org.orsastudio.api.results;

import java.util.List;

/**
 * A management action that fired.
 *
 * @param year the plan year in which it applied
 * @param condition its condition as written, which held at an earlier year end
 * @param effects its effects as written
 */
public record ActionTaken(String name, int year, String condition, List<String> effects) {
}
