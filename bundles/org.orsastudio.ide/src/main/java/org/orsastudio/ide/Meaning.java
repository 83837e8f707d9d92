package org.orsastudio.ide;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.model.core.Named;

/**
 * What a name stands for at some place. Completion lists meanings, and hover, navigation and rename look one up.
 *
 * @param detail a few words, such as the unit
 * @param description the lines of a hover, which may take a table or a fit to work out
 * @param definition where its value is given
 * @param owner the user's declaration whose name is a part of this one
 */
record Meaning(
    String name, Completion.Sort sort, String detail, String help, Supplier<List<String>> description,
    Optional<Location> definition, Optional<Owner> owner) {

  /** A declaration, and which of the parts between the dots names it. */
  record Owner(Named declaration, int segment) {
  }

  static Meaning of(String name, Completion.Sort sort, String detail, String help) {
    return new Meaning(name, sort, detail, help, () -> help.isEmpty() ? List.of(detail) : List.of(help),
        Optional.empty(), Optional.empty());
  }

  Meaning described(Supplier<List<String>> lines) {
    return new Meaning(name, sort, detail, help, lines, definition, owner);
  }

  Meaning givenAt(Optional<Location> location) {
    return new Meaning(name, sort, detail, help, description, location, owner);
  }

  Meaning ownedBy(Optional<Named> declaration, int segment) {
    return new Meaning(
        name, sort, detail, help, description, definition, declaration.map(found -> new Owner(found, segment)));
  }
}
