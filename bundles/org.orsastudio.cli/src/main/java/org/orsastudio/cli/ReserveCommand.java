package org.orsastudio.cli;

import java.util.Arrays;
import java.util.Locale;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.reserving.fit.Method;
import org.orsastudio.reserving.fit.ReserveAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code orsa reserve}. */
@Command(name = "reserve", description = "Estimate outstanding claims, and their uncertainty, from a triangle.")
final class ReserveCommand extends TableCommand {

  private final Terminal terminal;

  @Option(names = "--method", paramLabel = "NAME", description = "chain-ladder (the default), mack, bootstrap,"
      + " mack-bootstrap, re-reserving or bornhuetter-ferguson.")
  String method = "chain-ladder";

  @Option(names = "--incremental", description = "The amounts are each period's payments, not their running total.")
  boolean incremental;

  @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Results do not depend on it.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Mixin
  ReserveOptions parameters;

  ReserveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  void run() {
    requireAmong("method", method,
        Arrays.stream(Method.values()).map(each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-')).toList());
    if (threads < 1) {
      throw misuse("--threads must be at least 1");
    }
    Method chosen = Method.valueOf(method.toUpperCase(Locale.ROOT).replace('-', '_'));
    ReserveArguments arguments = new ReserveArguments(this, Location.of(file.toString()));
    parameters.written().forEach((parameter, value) -> {
      if (chosen.parameters().contains(parameter)) {
        arguments.put(parameter, value);
      } else if (ReserveOptions.SIMULATION.contains(parameter)) {
        // Harmless, and a script may pass the same ones to every method.
        terminal.note("orsa: " + method + " draws no random number, so --" + parameter.name() + " has no effect");
      } else {
        throw misuse(ReserveArguments.option(parameter) + " does not apply to the method " + method);
      }
    });
    ReserveAnalysis analysis = ReserveAnalysis.of(chosen, table(), incremental, arguments, threads);
    terminal.show(analysis.warnings());
    terminal.print(() -> ReserveJson.of(method, analysis), () -> ReserveText.of(analysis));
  }
}
