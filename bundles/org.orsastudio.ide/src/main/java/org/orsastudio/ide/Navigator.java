package org.orsastudio.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.load.ScenarioLibrary;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.dsl.syntax.Token;

/** Hover, definitions and references in one file of a study. */
final class Navigator {

  private final Draft draft;
  private final Document document;
  private final Vocabulary vocabulary;
  private final ShippedCopies shipped;

  Navigator(Draft draft, Path file, Projections projections, ShippedCopies shipped) {
    this.draft = draft;
    this.shipped = shipped;
    document = draft.workspace().document(file);
    vocabulary = new Vocabulary(draft, () -> projections.current(draft.files()));
  }

  Optional<Hover> hover(int offset) {
    return mentionAt(offset).flatMap(mention -> vocabulary.meaning(mention).or(() -> Uses.chosen(mention, draft)
        .map(new StudyNames(draft, Optional::empty)::declaration)).map(meaning ->
            new Hover(document.typed(mention.span()), meaning.name(), meaning.description().get())));
  }

  /** In {@code motor.frequency}, the first part leads to the book and the second to the value. */
  Optional<Target> definition(int offset) {
    int plain = document.plain(offset);
    return mentionAt(offset).flatMap(mention -> Uses.declarationAt(mention, plain, vocabulary, draft)
        .map(owner -> Nodes.nameLocation(owner.declaration()))
        .or(() -> vocabulary.meaning(mention).flatMap(Meaning::definition))).flatMap(this::target)
        .or(() -> file(plain));
  }

  List<Target> references(int offset) {
    return mentionAt(offset).flatMap(mention -> Uses.declarationAt(mention, document.plain(offset), vocabulary, draft))
        .map(owner -> Uses.of(owner.declaration(), draft).all()).orElse(List.of());
  }

  private Optional<Mention> mentionAt(int offset) {
    return draft.mentionAt(document.file(), document.plain(offset));
  }

  private Optional<Target> file(int plain) {
    return document.code().stream().skip(document.indexAfter(plain)).limit(1).filter(token -> token.start() <= plain)
        .findFirst().flatMap((Token token) -> FileNames.named(document, token).or(() -> inLibrary(token)))
        .map(file -> new Target(file, new Span(0, 0)));
  }

  private Optional<Path> inLibrary(Token path) {
    return ScenarioLibrary.PATHS.stream().filter(known -> path.is('"' + known + '"')).findFirst()
        .map(ScenarioLibrary::file).flatMap(name -> shipped.copy(name, draft.catalog()));
  }

  private Optional<Target> target(Location location) {
    return draft.parsed(location.file()).filter(parsed -> location.line() > 0).flatMap(parsed -> {
      // Mending keeps offsets, but may close a block in place of a line break.
      String text = NodeModelUtils.getNode(parsed).getRootNode().getText();
      int offset = new Lines(text).offset(location.line() - 1, location.column() - 1);
      Optional<Path> file = SourceFile.of(parsed).isShipped()
          ? shipped.copy(location.file(), draft.catalog()) : Optional.of(Path.of(location.file()));
      return file.map(draft.workspace()::document).filter(found -> found.indexAfter(offset) < found.code().size())
          .map(found -> new Target(found.file(), found.typed(found.wordFrom(found.indexAfter(offset)))));
    });
  }
}
