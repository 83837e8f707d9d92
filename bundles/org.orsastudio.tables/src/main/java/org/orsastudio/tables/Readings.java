package org.orsastudio.tables;

import java.util.Optional;

/** What a text means under each of two rival conventions. At least one of them can read it. */
record Readings<T>(Optional<T> first, Optional<T> second) {

  /** One of the two conventions. */
  enum Choice { FIRST, SECOND }

  static <T> Optional<Readings<T>> of(Optional<T> first, Optional<T> second) {
    return first.isEmpty() && second.isEmpty() ? Optional.empty() : Optional.of(new Readings<>(first, second));
  }

  Optional<T> under(Choice choice) {
    return choice == Choice.FIRST ? first : second;
  }

  /** The meaning, unless the conventions give different ones. */
  Optional<T> certain() {
    return first.isPresent() && second.isPresent() && !first.equals(second) ? Optional.empty() : first.or(() -> second);
  }

  /** The convention that the text proves, because the other cannot read it. */
  Optional<Choice> evidence() {
    if (first.isPresent() == second.isPresent()) {
      return Optional.empty();
    }
    return Optional.of(first.isPresent() ? Choice.FIRST : Choice.SECOND);
  }
}
