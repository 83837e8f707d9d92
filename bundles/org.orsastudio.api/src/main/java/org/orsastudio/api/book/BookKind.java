package org.orsastudio.api.book;

import java.util.List;
import org.orsastudio.api.Kind;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.InputException;

/** A sort of book, named as in {@code book motor : non_life}. Register it as an OSGi service. */
public interface BookKind extends Kind {

  /** The figures that each such book sets. A study sees them as {@code book.<book>.<name>}. */
  List<FigureDefinition> figures();

  /**
   * Reads and checks one book.
   *
   * @throws InputException if its data cannot be used
   */
  Book compile(BookContext context);
}
