package org.orsastudio.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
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

  /** A folder that cannot be written is the user's to mend, not a fault of the program. */
  static InputException cannotWrite(Path folder, FileSystemException failure) {
    String cause = failure instanceof AccessDeniedException ? "permission denied"
        : failure instanceof FileAlreadyExistsException ? "a file has that name"
        : Objects.requireNonNullElse(failure.getReason(), "it cannot be created");
    return new InputException(Location.of(folder.toString()), "cannot write to '" + failure.getFile() + "': " + cause);
  }
}
