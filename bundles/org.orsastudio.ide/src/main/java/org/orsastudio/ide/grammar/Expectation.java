package org.orsastudio.ide.grammar;

import java.util.Optional;
import java.util.Set;

/**
 * Something that the grammar allows next.
 *
 * @param keyword the keyword or sign; empty if it is a name, a number or a text
 * @param terminals the sorts of token that would do
 * @param place where it would stand, or for a bare keyword where its element does
 * @param prolongsValue whether it would add to a value that has begun, as {@code per} or {@code growing} do
 */
public record Expectation(String keyword, Set<String> terminals, Optional<Place> place, boolean prolongsValue) {

  public boolean isWord() {
    return keyword.isEmpty() ? terminals.contains("ID") || terminals.contains("CURRENCY")
        : Character.isLetter(keyword.charAt(0));
  }
}
