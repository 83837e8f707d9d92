package org.orsastudio.diagnostics;

import java.util.List;
import java.util.stream.Collectors;

/** A refusal of the user's input, as opposed to a fault of the program. Shown without a stack trace. */
public final class InputException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  public InputException(Location location, String message) {
    this(List.of(Diagnostic.error(location, message)));
  }

  public InputException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
