package org.orsastudio.api.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A bundle's own words in another language. Registered as an OSGi service.
 *
 * <p>Text is looked up by its English, so a translation can go missing but never say what the English no longer does.
 * The report looks up the labels of figures and modules, the names of parameters and of their keys with spaces for
 * underscores, warnings, the reasons for which a module is not assessed, and whatever a section passes to
 * {@link ReportWriter#text}. In the English, {@code {0}} to {@code {9}} stand for any text, which is carried over.
 */
public interface Translation {

  /** The language's code, such as {@code fr}. */
  String language();

  /**
   * The translations by their English. Unless overridden, they are read from the resource
   * {@code phrases_<language>.txt} in the package of the implementing class: in UTF-8, each line of English is followed
   * by its translation on an indented line. Blank lines, and lines that start with {@code #}, are skipped.
   */
  default Map<String, String> phrases() {
    String file = "phrases_" + language() + ".txt";
    try (InputStream input = getClass().getResourceAsStream(file)) {
      if (input == null) {
        throw new IllegalStateException("there is no " + file + " beside " + getClass().getName());
      }
      List<String> lines = new String(input.readAllBytes(), UTF_8).lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
      Map<String, String> phrases = new LinkedHashMap<>();
      for (int index = 0; index < lines.size(); index += 2) {
        if (lines.get(index).startsWith(" ") || index + 1 == lines.size() || !lines.get(index + 1).startsWith(" ")) {
          throw new IllegalStateException("in the " + file + " of " + getClass().getName() + ", '"
              + lines.get(index).strip() + "' is not a line of English followed by an indented translation");
        }
        phrases.put(lines.get(index).strip(), lines.get(index + 1).strip());
      }
      return phrases;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
