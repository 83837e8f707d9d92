package org.orsastudio.ide;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.orsastudio.api.Parameter;
import org.orsastudio.dsl.syntax.Token;
import org.orsastudio.ide.Completion.Sort;
import org.orsastudio.ide.grammar.Expectation;
import org.orsastudio.ide.grammar.Place;
import org.orsastudio.ide.grammar.Recovery;
import org.orsastudio.model.core.Component;
import org.orsastudio.model.core.Setting;

/** Completes at one cursor. Only the text before it counts, so what follows can be in any state. */
final class Completer {

  private static final Set<String> TABLE_WORDS = Set.of("table", "triangle", "incremental");

  private final Document document;
  private final int cursor;
  private final Supplier<Draft> draft;

  Completer(Document document, int cursor, Supplier<Draft> draft) {
    this.document = document;
    this.cursor = cursor;
    this.draft = draft;
  }

  List<Completion> complete() {
    Optional<Token> around = document.tokens().stream().filter(this::isInside).findFirst();
    if (around.isPresent()) {
      return around.get().isText() ? files(around.get()) : List.of();
    }
    Span word = word();
    String typed = document.text(new Span(word.start(), cursor));
    if (!typed.isEmpty() && Character.isDigit(typed.charAt(0))) {
      return List.of();
    }
    Draft study = draft.get();
    Vocabulary vocabulary = new Vocabulary(study);
    Map<String, Completion> offers = new LinkedHashMap<>();
    List<Expectation> expected = expected(word.start()).stream().filter(Expectation::isWord)
        .filter(next -> !next.prolongsValue() || !startsLine(word.start()))
        .sorted(Comparator.comparing((Expectation next) -> !next.keyword().isEmpty())
            .thenComparing(next -> next.place().filter(place -> place.type().equals("Call")).isPresent())).toList();
    Set<String> given = given(study, word);
    for (Expectation next : expected) {
      meanings(next, vocabulary, typed).filter(meaning -> suits(meaning.name(), typed))
          .filter(meaning -> meaning.sort() != Sort.PARAMETER || !given.contains(meaning.name()))
          .forEach(meaning -> offers.putIfAbsent(meaning.name(), offer(meaning, word, next)));
    }
    return offers.values().stream().sorted(Comparator.comparing(offer -> !offer.label().startsWith(typed))).toList();
  }

  private boolean isInside(Token token) {
    boolean open = token.isText() ? !token.terminal().equals("STRING") : !token.terminal().equals("ML_COMMENT");
    return (token.isText() || token.isComment()) && token.start() < cursor
        && (cursor < token.end() || (open && cursor == token.end()));
  }

  /** The dotted name at the cursor, up to the end of the part that the cursor is in. */
  private Span word() {
    String text = document.text();
    int start = cursor;
    while (start > 0 && (isLetter(text.charAt(start - 1)) || text.charAt(start - 1) == '.')) {
      start--;
    }
    int end = cursor;
    while (start < cursor && end < text.length() && isLetter(text.charAt(end))) {
      end++;
    }
    return new Span(start, end);
  }

  private static boolean isLetter(char character) {
    return Character.isLetterOrDigit(character) || character == '_';
  }

  private boolean startsLine(int offset) {
    return document.text(new Span(offset - document.lines().column(offset), offset)).isBlank();
  }

  /** A line that was left unfinished is set aside, if no word could continue it. */
  private List<Expectation> expected(int offset) {
    List<Token> before = document.code().subList(0, document.indexAfter(offset));
    List<Expectation> expected = Recovery.after(document.text(), before).expectations();
    if (before.isEmpty() || !startsLine(offset) || expected.stream().anyMatch(Expectation::isWord)) {
      return expected;
    }
    int last = before.get(before.size() - 1).start();
    return Recovery.after(document.text(),
        before.subList(0, document.indexAfter(last - document.lines().column(last)))).expectations();
  }

  private static Stream<Meaning> meanings(Expectation next, Vocabulary vocabulary, String typed) {
    if (next.keyword().isEmpty()) {
      return next.place().stream().flatMap(place -> vocabulary.offered(place, typed));
    }
    // The first word of a table or a column stands where its element does, unless it sets a flag in that element.
    Optional<Parameter> parameter = next.place().filter(place -> !next.prolongsValue())
        .flatMap(place -> place.feature().equals("value")
            ? Optional.of(new Place("", "", "", feature -> "", place)) : Optional.of(place))
        .flatMap(vocabulary::parameter);
    boolean isValue = TABLE_WORDS.contains(next.keyword()) || next.keyword().equals("column");
    return !isValue || parameter.map(wanted -> starts(next.keyword(), wanted)).orElse(true)
        ? Stream.of(Meaning.of(next.keyword(), Sort.KEYWORD, "", "")) : Stream.empty();
  }

  private static boolean starts(String keyword, Parameter parameter) {
    return switch (parameter.type()) {
      case TABLE -> keyword.equals("table");
      case TRIANGLE -> keyword.equals("triangle") || keyword.equals("incremental");
      case DRIVER -> keyword.equals("column");
      default -> false;
    };
  }

  /** The start of the name or of any of its parts, in any case. */
  private static boolean suits(String name, String typed) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    String offered = name.toLowerCase(Locale.ROOT);
    return offered.startsWith(wanted) || offered.contains("." + wanted) || offered.contains("_" + wanted);
  }

  /** The other settings of the block at the cursor. */
  private Set<String> given(Draft study, Span word) {
    return study.elementAt(document.file(), Math.max(0, word.start() - 1))
        .map(element -> EcoreUtil2.getContainerOfType(element, Component.class)).stream()
        .flatMap(block -> block.getSettings().stream())
        .filter(setting -> NodeModelUtils.getNode(setting).getOffset() != word.start())
        .map(Setting::getName).collect(Collectors.toSet());
  }

  private Completion offer(Meaning meaning, Span word, Expectation next) {
    int following = document.indexAfter(word.end());
    String after = following < document.code().size() ? document.code().get(following).text() : "";
    boolean isSetting = next.place().filter(place -> place.role().equals("Setting.name")).isPresent();
    String suffix = isSetting && !after.equals("=") && !meaning.name().endsWith(".") ? " = "
        : meaning.sort() == Sort.FUNCTION && !after.equals("(") ? "(" : "";
    return new Completion(
        meaning.name(), meaning.sort(), meaning.detail(), meaning.help(), document.edit(word, meaning.name() + suffix));
  }

  private List<Completion> files(Token text) {
    return expected(text.start()).stream().filter(next -> next.terminals().contains("STRING"))
        .flatMap(next -> next.place().stream()).flatMap(place -> FileNames.wanted(place).stream()).findFirst()
        .map(wanted -> FileNames.complete(document, text, cursor, wanted)).orElse(List.of());
  }
}
