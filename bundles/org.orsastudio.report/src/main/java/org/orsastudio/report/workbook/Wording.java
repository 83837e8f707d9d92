package org.orsastudio.report.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The workbook's own words. Each line of its files is cut at bars, and ends with the English and the French. */
final class Wording {

  /** A line, with the text of the workbook's language. */
  record Line(List<String> fields, String text) {
  }

  private final boolean french;
  private final Map<String, String> words = new HashMap<>();

  Wording(Locale locale) {
    french = locale.getLanguage().equals("fr");
    lines("words").forEach(line -> words.put(line.fields().get(0), line.text()));
  }

  String get(String key) {
    return Objects.requireNonNull(words.get(key), key);
  }

  List<Line> lines(String file) {
    try (InputStream input = Objects.requireNonNull(Wording.class.getResourceAsStream(file + ".txt"), file)) {
      return new String(input.readAllBytes(), UTF_8).lines().filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> List.of(line.split(" +\\| +", -1)))
          .map(fields -> new Line(fields.subList(0, fields.size() - 2), fields.get(fields.size() - (french ? 1 : 2))))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
