package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orsastudio.api.report.Translation;

/**
 * Translates English by its whole text and not by a key, so that a translation can go missing but never say something
 * that the engine no longer does.
 */
final class Phrasebook {

  /** In a translation, a star asks for the part to be translated in its turn. */
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)(\\*?)}");
  /** A template must spell out this share of a text, or "{0} years" would claim any sentence that ends so. */
  private static final double LEAST_SPELT_OUT = 0.25;

  private record Template(Pattern english, List<String> order, int spelt, String translation) {

    static Template of(String english, String translation) {
      List<String> literals = List.of(PLACEHOLDER.split(english, -1));
      return new Template(
          Pattern.compile(literals.stream().map(Pattern::quote).collect(Collectors.joining("(.+?)")), Pattern.DOTALL),
          PLACEHOLDER.matcher(english).results().map(match -> match.group(1)).toList(),
          literals.stream().mapToInt(String::length).sum(), translation);
    }
  }

  private final Map<String, String> exact = new LinkedHashMap<>();
  private final List<Template> templates = new ArrayList<>();
  private final UnaryOperator<String> numbers;

  /**
   * Where two translations differ, the first wins.
   *
   * @param numbers rewrites the numbers and dates in a part that is carried over
   */
  Phrasebook(String language, List<Translation> translations, UnaryOperator<String> numbers) {
    this.numbers = numbers;
    translations.stream().filter(translation -> translation.language().equals(language))
        .forEach(translation -> translation.phrases().forEach((english, translated) -> {
          if (!placeholders(english).containsAll(placeholders(translated))) {
            throw new IllegalArgumentException(translation.getClass().getName() + " translates '" + english
                + "' with a placeholder that the English lacks");
          }
          exact.putIfAbsent(english, translated.replaceAll("(?<=\\p{L})'(?=\\p{L})", "’"));
        }));
    exact.forEach((english, translated) -> {
      if (!placeholders(english).isEmpty()) {
        templates.add(Template.of(english, translated));
      }
    });
    templates.sort(Comparator.comparingInt(Template::spelt).reversed());
  }

  /** The translation of a text or a template as it stands. */
  Optional<String> find(String english) {
    return Optional.ofNullable(exact.get(english));
  }

  /** A text in which the placeholders are already filled; it stays in English if nothing matches. */
  String translate(String english) {
    return find(english).or(() -> templates.stream()
        .filter(template -> template.spelt() >= LEAST_SPELT_OUT * english.length())
        .flatMap(template -> apply(template, english).stream()).findFirst()).orElse(english);
  }

  /**
   * A text made of known sentences, each perhaps after a known title and a colon, as the source of a scenario that
   * extends others is. The rest of it stays.
   */
  String sentences(String text) {
    String result = text;
    List<String> known = exact.keySet().stream().filter(text::contains)
        .sorted(Comparator.comparingInt(String::length).reversed()).toList();
    List<String> found = known.stream().filter(english -> english.endsWith(".")).toList();
    for (String sentence : found) {
      for (String title : known) {
        result = result.replaceAll("(?<=^|\\. )" + Pattern.quote(title + ": " + sentence),
            Matcher.quoteReplacement(find(title).orElseThrow() + " – " + sentence));
      }
    }
    for (String sentence : found) {
      result = result.replace(sentence, find(sentence).orElseThrow());
    }
    return result;
  }

  private Optional<String> apply(Template template, String english) {
    Matcher found = template.english().matcher(english);
    if (!found.matches()) {
      return Optional.empty();
    }
    return Optional.of(PLACEHOLDER.matcher(template.translation()).replaceAll(placeholder -> {
      String part = found.group(template.order().indexOf(placeholder.group(1)) + 1);
      return Matcher.quoteReplacement(
          placeholder.group(2).isEmpty() || part.equals(english) ? numbers.apply(part) : inTurn(part));
    }));
  }

  /** A part may be a phrase, a list of them, or numbers. */
  private String inTurn(String part) {
    String whole = translate(part);
    if (!whole.equals(part)) {
      return whole;
    }
    return Arrays.stream(part.split(", ", -1)).map(this::translate).map(numbers).collect(Collectors.joining(", "));
  }

  private static List<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(match -> match.group(1)).toList();
  }
}
