package org.orsastudio.diagnostics;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects diagnostics, so that all of an input's problems are reported at once. Not thread safe. */
public final class Diagnostics {

  private final Set<Diagnostic> found = new LinkedHashSet<>();

  public void error(Location location, String message) {
    add(Diagnostic.error(location, message));
  }

  public void warning(Location location, String message) {
    add(Diagnostic.warning(location, message));
  }

  /** Adds a diagnostic unless the same one is already there. */
  public void add(Diagnostic diagnostic) {
    found.add(diagnostic);
  }

  public void addAll(Collection<Diagnostic> diagnostics) {
    found.addAll(diagnostics);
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
    return found.stream().anyMatch(Diagnostic::isError);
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
