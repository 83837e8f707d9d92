package org.orsastudio.cli;

import java.io.IOException;
import java.util.Collection;
import org.orsastudio.diagnostics.Spelling;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all the commands share. */
abstract class Subcommand {

  @Spec
  CommandSpec specification;

  // Both are read from the raw arguments, since they also govern how a failure to parse is shown.
  @Option(names = "--json", description = "Print one JSON object in place of the table.")
  boolean json;

  @Option(names = "--debug", description = "Show the stack trace of an internal fault.")
  boolean debug;

  /** What must be done before it runs. */
  void prepare() {
  }

  abstract void run() throws IOException;

  /** The exit status, once it has run without a failure. */
  int status() {
    return 0;
  }

  final ParameterException misuse(String message) {
    return new ParameterException(specification.commandLine(), message);
  }

  /** Refuses an option's value unless it is among the choices. */
  final void requireAmong(String what, String value, Collection<String> choices) {
    if (!choices.contains(value)) {
      throw misuse("unknown " + what + " '" + value + "'" + Spelling.hint(value, choices));
    }
  }
}
