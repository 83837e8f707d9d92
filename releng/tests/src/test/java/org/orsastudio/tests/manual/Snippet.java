package org.orsastudio.tests.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.tests.StudyFolder;

/**
 * A block of the study language in a page of the manual.
 *
 * <p>It is laid over a host study, whose declarations it replaces where keyword and name are the same. A comment
 * {@code <!-- over: examples/motor -->} chooses the host for the rest of its page, and {@code over: the blocks above}
 * builds on the page's earlier blocks.
 *
 * @param earlier the blocks on which it builds, in order
 */
record Snippet(String page, int line, String text, Optional<String> host, List<String> earlier) {

  private static final String ABOVE = "the blocks above";
  private static final Pattern PART =
      Pattern.compile("(?ms)^<!-- over: (?<host>[^>]+?) -->|^```orsa\\n(?<text>.*?)^```");

  static List<Snippet> of(Path page) throws IOException {
    String markdown = Files.readString(page);
    List<Snippet> snippets = new ArrayList<>();
    Optional<String> host = Optional.empty();
    for (Matcher part = PART.matcher(markdown); part.find();) {
      if (part.group("host") != null) {
        host = Optional.of(part.group("host"));
      } else {
        boolean builds = host.equals(Optional.of(ABOVE));
        snippets.add(new Snippet(StudyFolder.ROOT.relativize(page).toString(),
            (int) markdown.substring(0, part.start()).lines().count() + 1, part.group("text"),
            builds ? Optional.empty() : host, builds ? snippets.stream().map(Snippet::text).toList() : List.of()));
      }
    }
    return snippets;
  }

  @Override
  public String toString() {
    return page + ":" + line;
  }
}
