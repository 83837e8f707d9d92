package org.orsastudio.report.section;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Translates the engine's English by its whole text and not by a key, so that a translation can go missing but never
 * say something that the engine no longer does.
 */
final class Phrasebook {

  private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])\\d[\\w.-]*+(?!%)");

  private final Map<String, String> translations = new HashMap<>();

  Phrasebook(Locale locale) {
    try (InputStream input = Phrasebook.class.getResourceAsStream("phrases_" + locale.getLanguage() + ".txt")) {
      List<String> lines = input == null ? List.of() : new String(input.readAllBytes(), UTF_8).lines().toList();
      for (int index = 1; index < lines.size(); index++) {
        if (lines.get(index).startsWith(" ")) {
          translations.put(lines.get(index - 1), lines.get(index).strip());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String translate(String english) {
    List<String> numbers = new ArrayList<>();
    String template = NUMBER.matcher(english).replaceAll(number -> {
      numbers.add(number.group());
      return "{" + (numbers.size() - 1) + "}";
    });
    String translation = translations.get(template);
    return translation == null ? english : Words.fill(translation, numbers.toArray());
  }
}
