package org.orsastudio.api.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.orsastudio.api.results.Results;

/** Writes the ORSA report. Registered as an OSGi service. */
public interface ReportRenderer {

  /** The file extensions that it can write, such as {@code pdf}. */
  List<String> formats();

  /** The language codes that it can write, such as {@code en}. */
  List<String> languages();

  /**
   * Writes one self-contained file {@code report.<format>} for each format, and nothing else, into an existing folder.
   *
   * @throws IOException if a file cannot be written or any part of the report fails to render
   */
  void render(Results results, List<String> formats, String language, Path folder) throws IOException;

  /** The same, with the run's manifest and the plug-ins' sections and words. A renderer may have no use for them. */
  default void render(Results results, RunContext run, List<String> formats, String language, Path folder)
      throws IOException {
    render(results, formats, language, folder);
  }
}
