package org.orsastudio.ide;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EReference;
import org.orsastudio.dsl.syntax.Token;
import org.orsastudio.ide.Highlight.Style;
import org.orsastudio.model.regime.Assignment;

/** Colours names by their part in the model, so that a parameter called {@code limit} is no keyword. */
final class Highlighter {

  private Highlighter() {
  }

  static List<Highlight> of(Document document) {
    NavigableMap<Integer, Highlight> found = new TreeMap<>();
    Parsed.mended(document).stream().flatMap(file -> Mention.in(file).stream())
        .forEach(mention -> found.put(mention.span().start(), new Highlight(mention.span(), style(mention))));
    for (Token token : document.tokens()) {
      Map.Entry<Integer, Highlight> before = found.floorEntry(token.start());
      Span last = before == null ? new Span(-1, -1) : before.getValue().span();
      if (last.end() > token.start()) {
        continue;
      }
      boolean extendsNumber = before != null && last.end() == token.start()
          && before.getValue().style() == Style.NUMBER && (token.isNumber() || token.is("%")
              || (token.is("-") && document.text(last).matches("\\d{4}(-\\d\\d)?")));
      int start = extendsNumber ? last.start() : token.start();
      (extendsNumber ? Optional.of(Style.NUMBER) : style(token))
          .ifPresent(style -> found.put(start, new Highlight(new Span(start, token.end()), style)));
    }
    return found.values().stream().map(plain -> new Highlight(document.typed(plain.span()), plain.style())).toList();
  }

  private static Style style(Mention mention) {
    if (mention.isDeclaration()) {
      return Style.DECLARATION;
    }
    return switch (mention.feature().getName()) {
      case "kind", "function" -> Style.KIND;
      case "name", "key", "keys", "columns" -> Style.PARAMETER;
      case "currency" -> Style.NUMBER;
      default -> mention.element() instanceof Assignment && !(mention.feature() instanceof EReference)
          ? Style.PARAMETER : Style.REFERENCE;
    };
  }

  private static Optional<Style> style(Token token) {
    return Optional.ofNullable(token.isComment() ? Style.COMMENT : token.isText() ? Style.TEXT
        : token.isNumber() ? Style.NUMBER : token.isWord() && token.terminal().startsWith("'") ? Style.KEYWORD : null);
  }
}
