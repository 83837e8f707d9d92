package org.orsastudio.diagnostics;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Collects diagnostics, so that all of an input's problems are reported at once. Not thread safe.
 *
 * <p>An input with over a thousand errors is the wrong file or is read the wrong way. Adding one more throws what has
 * been found, so that a million bad rows cost neither the time nor the memory.
 */
public final class Diagnostics {

  private static final int MOST_ERRORS = 1_000;

  private final Set<Diagnostic> found = new LinkedHashSet<>();
  private int errors;

  public void error(Location location, String message) {
    add(Diagnostic.error(location, message));
  }

  public void warning(Location location, String message) {
    add(Diagnostic.warning(location, message));
  }

  /** Adds a diagnostic unless the same one is already there. */
  public void add(Diagnostic diagnostic) {
    if (diagnostic.isError() && errors == MOST_ERRORS && !found.contains(diagnostic)) {
      throw new InputException(Stream.concat(found.stream(), Stream.of(Diagnostic.error(
          diagnostic.location(), "checking stops here, after " + MOST_ERRORS + " errors"))).toList());
    }
    if (found.add(diagnostic) && diagnostic.isError()) {
      errors++;
    }
  }

  public void addAll(Collection<Diagnostic> diagnostics) {
    diagnostics.forEach(this::add);
  }

  /** Runs a step. If it refuses its input, keeps the reasons and returns nothing, so that checking can go on. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException refused) {
      addAll(refused.diagnostics());
      return Optional.empty();
    }
  }

  /** As {@link #attempt}, for a step with no result. */
  public void check(Runnable step) {
    try {
      step.run();
    } catch (InputException refused) {
      addAll(refused.diagnostics());
    }
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Throws everything collected so far if any of it is an error. */
  public void throwIfErrors() {
    if (hasErrors()) {
      throw new InputException(all());
    }
  }

  /** In the order found. */
  public List<Diagnostic> all() {
    return List.copyOf(found);
  }
}
