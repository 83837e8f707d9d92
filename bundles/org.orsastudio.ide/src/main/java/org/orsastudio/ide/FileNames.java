package org.orsastudio.ide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orsastudio.dsl.builtin.ReportParameters;
import org.orsastudio.dsl.load.ScenarioLibrary;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.dsl.syntax.Token;
import org.orsastudio.ide.grammar.Place;

/** The files that a study names between quotes. */
final class FileNames {

  private static final String STUDY = "orsa";

  private FileNames() {
  }

  /** The extensions, as a regular expression, of the files that a text could name at a place. */
  static Optional<String> wanted(Place place) {
    if (place.feature().equals("path")) {
      return Optional.of(place.type().equals("Import") ? STUDY : "csv|tsv|txt|xlsx");
    }
    return place.inside("Report").flatMap(report -> place.inside("Setting")).map(setting -> setting.text("name"))
        .map(name -> name.equals(ReportParameters.LOGO.name()) ? "png|jpe?g"
            : name.equals(ReportParameters.DESIGN.name()) ? "rptdesign" : name.contains(".") ? "md|txt" : null);
  }

  /** The folders and the files that could follow what is typed. */
  static List<Completion> complete(Document document, Token text, int cursor, String extensions) {
    String typed = document.text(new Span(text.start() + 1, cursor)).replace('\\', '/');
    int slash = typed.lastIndexOf('/') + 1;
    String start = typed.substring(slash).toLowerCase(Locale.ROOT);
    boolean closed = text.terminal().equals("STRING");
    Span replaced = new Span(text.start() + 1 + slash, closed ? text.end() - 1 : cursor);
    List<Completion> offers = new ArrayList<>();
    for (String path : extensions.equals(STUDY) && !typed.isEmpty() ? ScenarioLibrary.PATHS : List.<String>of()) {
      if (path.startsWith(typed)) {
        offers.add(new Completion(path, Completion.Sort.FILE, "a scenario of the library", "",
            document.edit(new Span(text.start() + 1, replaced.end()), path + (closed ? "" : "\""))));
      }
    }
    for (Path child : resolve(document, typed.substring(0, slash)).stream().flatMap(Workspace::children).toList()) {
      String name = Normalizer.normalize(String.valueOf(child.getFileName()), Normalizer.Form.NFC);
      boolean wanted = name.matches("(?i).*\\.(" + extensions + ")") && !child.equals(document.file());
      boolean isFolder = Files.isDirectory(child);
      if ((wanted || isFolder) && name.toLowerCase(Locale.ROOT).startsWith(start)) {
        offers.add(new Completion(name + (isFolder ? "/" : ""),
            isFolder ? Completion.Sort.FOLDER : Completion.Sort.FILE, "", "",
            document.edit(replaced, name.replace("\"", "\"\"") + (isFolder ? "/" : closed ? "" : "\""))));
      }
    }
    return offers;
  }

  /** The existing file that a quoted text names. */
  static Optional<Path> named(Document document, Token text) {
    return Optional.of(text).filter(token -> token.terminal().equals("STRING"))
        .flatMap(token -> resolve(document, token.text().substring(1, token.text().length() - 1)))
        .filter(Files::isRegularFile);
  }

  private static Optional<Path> resolve(Document document, String written) {
    return SourceFile.sibling(document.file(), written.replace("\"\"", "\""));
  }
}
