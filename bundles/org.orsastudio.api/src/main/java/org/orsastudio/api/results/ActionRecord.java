package org.orsastudio.api.results;

import java.util.List;

/**
 * A management action that a study declares, whether or not it fires.
 *
 * @param title the user's title, or else the name
 * @param condition as written
 * @param years how long its effects last
 * @param effects as written
 */
public record ActionRecord(String name, String title, String condition, int years, List<String> effects) {
}
