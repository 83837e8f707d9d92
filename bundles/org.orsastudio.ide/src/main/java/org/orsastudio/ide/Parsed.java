package org.orsastudio.ide;

import java.util.Optional;
import org.eclipse.xtext.parser.IParseResult;
import org.orsastudio.dsl.load.StudyLimits;
import org.orsastudio.dsl.syntax.Language;
import org.orsastudio.ide.grammar.Recovery;
import org.orsastudio.model.study.OrsaFile;

/** One file's model on its own, unlinked. */
final class Parsed {

  private Parsed() {
  }

  /** With its faulty statements left out. Empty if nothing can be read. */
  static Optional<OrsaFile> mended(Document document) {
    return attempt(Recovery.mend(document.text())).map(IParseResult::getRootASTElement).map(OrsaFile.class::cast);
  }

  /** Empty if it has a syntax error, or is past the limits. */
  static Optional<OrsaFile> whole(Document document) {
    return attempt(document.text()).filter(result -> !result.hasSyntaxErrors()).map(IParseResult::getRootASTElement)
        .map(OrsaFile.class::cast);
  }

  private static Optional<IParseResult> attempt(String text) {
    return Optional.of(text).filter(StudyLimits::allow).map(Language::parse)
        .filter(result -> result.getRootASTElement() != null)
        .filter(result -> StudyLimits.tooDeep(result.getRootASTElement()).isEmpty());
  }
}
