package org.orsastudio.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.orsastudio.diagnostics.InputException;

/** The desktop application. It is an OSGi service, so that the command line runs without its bundles. */
public interface Workbench {

  /** The codes of the languages that it speaks. */
  List<String> languages();

  /**
   * Opens the window, and returns when the user has closed it. It must be called on the main thread.
   *
   * @param study an entry file to open, or an empty folder to start a study in
   * @param language in place of the user's preference
   * @throws InputException if no window can be opened here
   */
  void open(Installation installation, Optional<Path> study, Optional<String> language);
}
