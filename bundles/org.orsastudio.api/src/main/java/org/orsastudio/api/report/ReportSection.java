package org.orsastudio.api.report;

import org.orsastudio.api.results.Results;

/**
 * A section that a plug-in adds to the report and to the workbench. Registered as an OSGi service.
 *
 * <p>Such sections follow the built-in ones, in the order of their names. One that throws fails the run, and the error
 * names it.
 */
public interface ReportSection {

  /** In lower case with underscores. A study comments on the section with {@code commentary.<name>}. */
  String name();

  /** In English; a {@link Translation} gives it in other languages. */
  String title();

  /** Writes what follows the title. If it writes nothing, as for a study without its books, the section is left out. */
  void write(Results results, ReportWriter writer);
}
