package org.orsastudio.report.section;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.api.report.Translation;

/** The report's wording in one language. It never falls back on the machine's language. */
final class Words {

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
  private static final Pattern NUMBERS = Pattern.compile("[\\d.%, ()-]+");
  private static final Pattern DATE_OR_NUMBER = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d+(\\.\\d+)?%?");
  private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)(?=(?:\\d{3})+$)");
  private static final int SHORT_TITLE = 60;

  private final Properties phrases = new Properties();
  private final Phrasebook phrasebook;
  private final String language;

  Words(Locale locale) {
    this(locale, List.of(new French()));
  }

  Words(Locale locale, List<Translation> translations) {
    language = locale.getLanguage();
    phrasebook = new Phrasebook(language, translations, this::localise);
    String file = "words_" + locale.getLanguage() + ".properties";
    try (InputStream input = Objects.requireNonNull(Words.class.getResourceAsStream(file), file)) {
      phrases.load(new InputStreamReader(input, UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A title cut to part of a line, for a place that recalls it. */
  static String shorten(String title) {
    String line = title.replaceAll("\\s+", " ");
    return line.codePointCount(0, line.length()) <= SHORT_TITLE
        ? line : line.substring(0, line.offsetByCodePoints(0, SHORT_TITLE - 1)) + "…";
  }

  /** The user's title. A name that stands in for one is written as words. */
  static String title(String title, String name) {
    return title.equals(name) ? capitalise(name.replace('_', ' ')) : title;
  }

  static String capitalise(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** For a label inside a sentence; an abbreviation keeps its capitals. */
  static String decapitalise(String label) {
    return label.matches("\\p{Lu}\\p{Ll}.*") ? Character.toLowerCase(label.charAt(0)) + label.substring(1) : label;
  }

  String language() {
    return language;
  }

  Optional<String> find(String key) {
    return Optional.ofNullable(phrases.getProperty(key));
  }

  String get(String key, Object... arguments) {
    return fill(find(key).orElseThrow(() -> new IllegalArgumentException("no wording for " + key)), arguments);
  }

  /** Fills the numbered placeholders in one pass, so that braces in an argument stay as they are. */
  static String fill(String phrase, Object... arguments) {
    return PLACEHOLDER.matcher(phrase)
        .replaceAll(match -> Matcher.quoteReplacement(arguments[Integer.parseInt(match.group(1))].toString()));
  }

  /** The singular or plural phrase for a count above zero. */
  String count(String key, int count) {
    return get(key + (count == 1 ? ".one" : ".many"), count);
  }

  /** A text of the engine's, never of a user's, in the report's language if it is known. */
  String phrase(String english) {
    return phrasebook.translate(english);
  }

  String sentences(String english) {
    return phrasebook.sentences(english);
  }

  /** A plug-in's text, with its placeholders still to be filled. */
  String template(String english) {
    return phrasebook.find(english).orElse(english);
  }

  /** The name of a parameter, a key or a kind, as words. */
  String name(String identifier) {
    return template(identifier.replace('_', ' '));
  }

  /** Rewrites a part of a message that is only numbers and dates. Any other part may be the user's, and stays. */
  private String localise(String part) {
    return !NUMBERS.matcher(part).matches() ? part : DATE_OR_NUMBER.matcher(part).replaceAll(match -> {
      String found = match.group();
      if (found.contains("-")) {
        return date(LocalDate.parse(found));
      }
      String digits = found.replace("%", "");
      // four digits may be a year
      String number = digits.matches("\\d{1,4}") ? digits : number(digits);
      return found.endsWith("%") ? get("percent", number) : number;
    });
  }

  /** Digits and perhaps a decimal point, with the language's separators. */
  String number(String digits) {
    String[] parts = digits.split("\\.", -1);
    return THOUSANDS.matcher(parts[0]).replaceAll(get("thousands_separator"))
        + (parts.length > 1 ? get("decimal_separator") + parts[1] : "");
  }

  /** The first items of a list, and how many more there are. */
  String few(List<String> items, int most) {
    return items.size() <= most ? list(items) : get("and_more", list(items.subList(0, most)), items.size() - most);
  }

  String list(List<String> items) {
    return String.join(get("list_separator"), items);
  }

  String date(LocalDate date) {
    return day(MonthDay.from(date)) + " " + date.getYear();
  }

  String day(MonthDay day) {
    String month = get("months").split(",", -1)[day.getMonthValue() - 1];
    return (day.getDayOfMonth() == 1 ? get("first_day") : Integer.toString(day.getDayOfMonth())) + "\u00A0" + month;
  }
}
