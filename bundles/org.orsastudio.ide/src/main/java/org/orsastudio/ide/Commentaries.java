package org.orsastudio.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orsastudio.dsl.load.SourceFile;
import org.orsastudio.model.core.Named;
import org.orsastudio.model.core.TextLiteral;
import org.orsastudio.model.portfolio.Book;
import org.orsastudio.model.portfolio.Holding;
import org.orsastudio.model.scenario.Inquiry;
import org.orsastudio.model.scenario.Scenario;
import org.orsastudio.model.study.Report;

/** Finds names where the report's commentary quotes a figure, as in {@code {{book.motor.result under crash}}}. */
final class Commentaries {

  private static final Pattern QUOTE = Pattern.compile("(?<!\\\\)\\{\\{[^{}]*}}");
  /** What comes before and after a name of each sort. */
  private static final Map<Class<?>, String> CONTEXTS = Map.of(
      Scenario.class, "[\\s\\h]under[\\s\\h]+(%s)[\\s\\h}]",
      Book.class, "[\\s\\h{]book\\.(%s)\\.",
      Holding.class, "[\\s\\h{]holding\\.(%s)\\.",
      Inquiry.class, "[\\s\\h{](%s)\\.");

  private Commentaries() {
  }

  static List<Target> uses(Named declaration, Draft draft) {
    return CONTEXTS.entrySet().stream().filter(context -> context.getKey().isInstance(declaration))
        .map(context -> Pattern.compile(context.getValue().replace("%s", Pattern.quote(declaration.getName()))))
        .flatMap(name -> files(draft).flatMap(file -> uses(name, file, draft.workspace().text(file)))).toList();
  }

  private static Stream<Target> uses(Pattern name, Path file, String text) {
    return QUOTE.matcher(text).results()
        .flatMap(quote -> name.matcher(text).region(quote.start(), quote.end()).results())
        .map(found -> new Target(file, new Span(found.start(1), found.end(1))));
  }

  private static Stream<Path> files(Draft draft) {
    return draft.files().all(Report.class).stream().flatMap(report -> report.getSettings().stream())
        .filter(setting -> setting.getName().contains("."))
        .flatMap(setting -> setting.getValue() instanceof TextLiteral text
            ? SourceFile.sibling(Path.of(SourceFile.of(setting).name()), String.join("", text.getParts())).stream()
            : Stream.empty()).distinct();
  }
}
