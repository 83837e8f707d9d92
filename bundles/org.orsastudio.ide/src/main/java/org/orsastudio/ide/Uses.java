package org.orsastudio.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.model.core.Named;
import org.orsastudio.model.core.Reference;
import org.orsastudio.model.core.Setting;

/**
 * Where a study writes one declaration's name.
 *
 * @param certain the declaration, and the names that the checker resolves to it
 * @param possible bare words of the same spelling, which only the plug-in that reads them can tell
 */
record Uses(List<Target> certain, List<Target> possible) {

  static Uses of(Named declaration, Draft draft) {
    Vocabulary vocabulary = new Vocabulary(draft);
    Uses uses = new Uses(new ArrayList<>(), new ArrayList<>());
    draft.files().files().stream().filter(file -> !SourceFile.of(file).isShipped())
        .flatMap(file -> Mention.in(file).stream()).forEach(mention -> {
          int segment = List.of(mention.text().split("\\.", -1)).indexOf(declaration.getName());
          if (segment < 0) {
            return;
          }
          Optional<Meaning> meaning = vocabulary.meaning(mention);
          meaning.flatMap(Meaning::owner).filter(owner -> owner.declaration().equals(declaration))
              .ifPresent(owner -> uses.certain.add(draft.target(mention.element(), mention.segment(owner.segment()))));
          boolean isMember = mention.element() instanceof Setting && segment == 1;
          if (isMember || (meaning.isEmpty() && mention.element() instanceof Reference)) {
            uses.possible.add(draft.target(mention.element(), mention.segment(segment)));
          }
        });
    uses.certain.addAll(Commentaries.uses(declaration, draft));
    return uses;
  }

  /** The declaration that the part of a name under a cursor stands for. */
  static Optional<Meaning.Owner> declarationAt(Mention mention, int plainOffset, Vocabulary vocabulary, Draft draft) {
    Optional<Meaning> meaning = vocabulary.meaning(mention);
    return meaning.isEmpty() ? chosen(mention, draft).map(declaration -> new Meaning.Owner(declaration, 0))
        : meaning.flatMap(Meaning::owner).filter(owner -> mention.segment(owner.segment()).touches(plainOffset));
  }

  /** The declaration that a bare word, unknown to the checker, seems to name. */
  static Optional<Named> chosen(Mention mention, Draft draft) {
    return draft.declared(mention.text(), StudyNames::isChoosable)
        .filter(declaration -> mention.element() instanceof Reference);
  }

  List<Target> all() {
    return Stream.concat(certain.stream(), possible.stream()).distinct().toList();
  }
}
