package org.orsastudio.tables;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Trimming, comparing and quoting what users type. */
final class Text {

  private static final int MOST_CHARACTERS_QUOTED = 60;
  private static final int MOST_NAMES_LISTED = 30;
  // A mark between digits stays, so that the headers 1.5 and 15 differ.
  private static final Pattern IGNORED = Pattern.compile("(?!(?<=\\d)[.,]\\d)[^\\p{L}\\p{N}]");

  private Text() {
  }

  /** Without spaces of any kind at either end, no-break and zero-width ones included. */
  static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isInvisible(text.charAt(start))) {
      start++;
    }
    while (start < end && isInvisible(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** What is left of a name without case, accents, spaces and punctuation. */
  static String key(String name) {
    return IGNORED.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** In quotes, on one line and short enough for a message. */
  static String quote(String text) {
    String shown = text.length() > MOST_CHARACTERS_QUOTED ? text.substring(0, MOST_CHARACTERS_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  static String list(Collection<String> names) {
    return names.stream().limit(MOST_NAMES_LISTED).map(Text::quote).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMES_LISTED ? ", ..." : "");
  }

  private static boolean isInvisible(char character) {
    return character <= ' ' || Character.isSpaceChar(character) || Character.getType(character) == Character.FORMAT;
  }
}
