package org.orsastudio.cli;

import com.google.gson.JsonObject;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.results.Json;

/** Data goes to standard output, as a table or as one JSON object. Messages go to standard error. */
final class Terminal {

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;
  private final ProgressBar bar;

  Terminal(PrintWriter out, PrintWriter err, boolean json) {
    this.out = out;
    this.err = err;
    this.json = json;
    bar = new ProgressBar(err, System::nanoTime);
  }

  void print(Supplier<JsonObject> object, Supplier<String> text) {
    out.print(json ? Json.print(object.get()) : printable(text.get()));
  }

  /** The start script says whether standard error is a terminal. */
  RunOptions.Progress progress() {
    return Boolean.getBoolean("orsa.terminal") ? bar : RunOptions.Progress.NONE;
  }

  void note(String message) {
    bar.clear();
    err.println(printable(message));
  }

  void show(List<Diagnostic> diagnostics) {
    diagnostics.forEach(diagnostic -> note(diagnostic.toString()));
  }

  void refuse(List<Diagnostic> diagnostics) {
    show(diagnostics);
    print(() -> Json.object("ok", false, "errors", diagnostics.stream().filter(Diagnostic::isError).toList(),
        "warnings", diagnostics.stream().filter(diagnostic -> !diagnostic.isError()).toList()), () -> "");
  }

  void fail(@Nullable String message) {
    note("orsa: error: " + message);
    print(() -> Json.object("ok", false, "errors", List.of(Json.object("message", String.valueOf(message)))), () -> "");
  }

  /** Users' text stays text: a control character in a title or a cell must not drive the terminal. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", "\uFFFD");
  }
}
