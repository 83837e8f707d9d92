package org.orsastudio.ide;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.dsl.load.PlainText;
import org.orsastudio.dsl.load.StudyLoader;
import org.orsastudio.dsl.syntax.Language;
import org.orsastudio.dsl.syntax.Token;

/** One file at one moment. The services work on its plain text, and answer in the offsets of the text as typed. */
final class Document {

  private final Path file;
  private final PlainText text;
  private final List<Token> tokens;
  private final List<Token> code;
  private final Lines lines;

  Document(Path file, String typed) {
    this.file = file;
    text = new PlainText(typed);
    tokens = Language.tokens(text.text());
    code = tokens.stream().filter(token -> !token.isComment()).toList();
    lines = new Lines(text.text());
  }

  Path file() {
    return file;
  }

  String text() {
    return text.text();
  }

  String typedText() {
    return text.typed();
  }

  Lines lines() {
    return lines;
  }

  List<Token> tokens() {
    return tokens;
  }

  /** The tokens, comments apart. */
  List<Token> code() {
    return code;
  }

  /** The index in {@link #code} of the first token that ends after an offset. */
  int indexAfter(int offset) {
    int found = Collections.binarySearch(code, new Token("", "", offset + 1), Comparator.comparingInt(Token::end));
    return found >= 0 ? found : -found - 1;
  }

  /** A token, with the rest of the dotted name if it starts one. */
  Span wordFrom(int index) {
    int last = index;
    while (last + 2 < code.size() && code.get(last + 1).is(".") && code.get(last + 2).isWord()
        && code.get(last).end() + 1 == code.get(last + 2).start()) {
      last += 2;
    }
    return new Span(code.get(index).start(), code.get(last).end());
  }

  String text(Span span) {
    return text().substring(span.start(), span.end());
  }

  int plain(int typedOffset) {
    return text.plainOffset(typedOffset);
  }

  Span typed(Span plain) {
    return new Span(text.typedOffset(plain.start()), text.typedOffset(plain.end()));
  }

  Edit edit(Span plain, String replacement) {
    return new Edit(typed(plain), replacement);
  }

  List<Path> imports() {
    return StudyLoader.imports(file, code);
  }

  boolean declaresStudy() {
    return IntStream.range(2, code.size()).anyMatch(
        index -> code.get(index - 2).is("study") && code.get(index - 1).isText() && code.get(index).is("{"));
  }
}
