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

/** The report's wording in one language. It never falls back on the machine's language. */
final class Words {

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
  private static final int SHORT_TITLE = 60;

  private final Properties phrases = new Properties();
  private final Phrasebook phrasebook;

  Words(Locale locale) {
    phrasebook = new Phrasebook(locale);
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
