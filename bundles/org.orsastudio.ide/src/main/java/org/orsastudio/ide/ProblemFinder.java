package org.orsastudio.ide;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.load.StudyLoader;
import org.orsastudio.dsl.syntax.Token;

/** Places the findings of {@code orsa check} in the study's files, and turns its suggestions into fixes. */
final class ProblemFinder {

  private static final Pattern SUGGESTION = Pattern.compile("did you mean '([^\\n]+)'\\?");
  private static final Pattern QUOTED = Pattern.compile("(?<!\\p{L})'([^'\\n]+)'");
  /** A message is located at its statement, so the word that it quotes may come this many tokens later. */
  private static final int REACH = 60;

  private final Workspace workspace;
  private final Path entry;
  private final Map<Path, List<Problem>> problems = new LinkedHashMap<>();

  private ProblemFinder(Workspace workspace, Path entry) {
    this.workspace = workspace;
    this.entry = entry;
    problems.put(entry, new ArrayList<>());
    workspace.filesOf(entry).forEach(file -> problems.put(file, new ArrayList<>()));
  }

  static Map<Path, List<Problem>> of(Workspace workspace, Path file, Function<Path, List<Diagnostic>> check) {
    Optional<Path> study = workspace.studyOf(file);
    ProblemFinder finder = new ProblemFinder(workspace, study.orElse(file));
    study.map(check).orElseGet(finder::alone).forEach(finder::add);
    return finder.problems;
  }

  /** Without its study, a file's names cannot be checked. */
  private List<Diagnostic> alone() {
    Diagnostics found = new Diagnostics();
    found.check(() -> StudyLoader.parseUnsaved(entry, workspace.unsaved(), workspace.catalog()));
    if (!found.hasErrors()) {
      found.warning(Location.of(entry.toString()),
          "this file has no 'study' block and no study imports it, so only its syntax is checked");
    }
    return found.all();
  }

  private void add(Diagnostic diagnostic) {
    Location location = diagnostic.location();
    for (Path file : problems.keySet()) {
      if (file.toString().equals(location.file())) {
        Document document = workspace.document(file);
        add(document, document.lines().offset(location.line() - 1, location.column() - 1), "", diagnostic);
        return;
      }
    }
    String prefix = location + ": ";
    for (Path file : problems.keySet()) {
      Document document = workspace.document(file);
      for (Token token : document.code()) {
        if (token.isText() && FileNames.named(document, token).map(Path::toString)
            .filter(table -> location.file().equals(table) || location.file().startsWith(table + "[")).isPresent()) {
          add(document, token.start(), prefix, diagnostic);
          return;
        }
      }
    }
    add(workspace.document(entry), 0, prefix, diagnostic);
  }

  private void add(Document document, int offset, String prefix, Diagnostic diagnostic) {
    String message = diagnostic.message();
    // At the end of the file, the last token is marked.
    int index = Math.min(document.indexAfter(offset), document.code().size() - 1);
    Span span = index < 0 ? new Span(0, 0) : document.wordFrom(index);
    List<Problem.Fix> fixes = List.of();
    Matcher suggestion = SUGGESTION.matcher(message);
    if (index >= 0 && suggestion.find()) {
      Optional<Span> misspelt = misspelt(document, index, message.substring(0, suggestion.start()));
      span = misspelt.orElse(span);
      fixes = misspelt.stream().map(word ->
          new Problem.Fix("Change to '" + suggestion.group(1) + "'", document.edit(word, suggestion.group(1))))
              .toList();
    }
    problems.computeIfAbsent(document.file(), unseen -> new ArrayList<>())
        .add(new Problem(document.typed(span), diagnostic.isError(), Draft.shortened(prefix + message, entry), fixes));
  }

  /** The word or the text that a message quotes last, or of a path the file's name. */
  private static Optional<Span> misspelt(Document document, int from, String complaint) {
    Token first = document.code().get(from);
    if (complaint.contains("there is no such file") && first.terminal().equals("STRING")) {
      int folder = Math.max(first.text().lastIndexOf('/'), Math.max(first.text().lastIndexOf('\\'), 0));
      return Optional.of(new Span(first.start() + folder + 1, first.end() - 1));
    }
    Optional<String> quoted = QUOTED.matcher(complaint).results().map(found -> found.group(1)).reduce((x, y) -> y);
    List<Token> code = document.code();
    for (int index = from; quoted.isPresent() && index < Math.min(from + REACH, code.size()); index++) {
      Token token = code.get(index);
      Span span = token.terminal().equals("STRING") ? new Span(token.start() + 1, token.end() - 1)
          : document.wordFrom(index);
      if (document.text(span).equals(quoted.get()) && (index == from || !code.get(index - 1).is("."))) {
        return Optional.of(span);
      }
    }
    return Optional.empty();
  }
}
