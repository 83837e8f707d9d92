package org.orsastudio.diagnostics;

import java.util.Locale;

/** Something wrong or doubtful in the user's input: where it is, and its cause in a risk manager's words. */
public record Diagnostic(Severity severity, Location location, String message) {

  /** An error stops the run; a warning is recorded in the results and the report. */
  public enum Severity { ERROR, WARNING }

  public static Diagnostic error(Location location, String message) {
    return new Diagnostic(Severity.ERROR, location, message);
  }

  public static Diagnostic warning(Location location, String message) {
    return new Diagnostic(Severity.WARNING, location, message);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  @Override
  public String toString() {
    return location + ": " + severity.name().toLowerCase(Locale.ROOT) + ": " + message;
  }
}
