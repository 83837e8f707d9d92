package org.orsastudio.api.book;

import java.util.List;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Kind;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.InputException;

/** A sort of book, named as in {@code book motor : non_life}. Register it as an OSGi service. */
public interface BookKind extends Kind {

  /** The figures that each such book sets. A study sees them as {@code book.<book>.<name>}. */
  List<FigureDefinition> figures();

  /**
   * A figure of one book that the product adds into a figure of the whole study. Books that name the same sum add up,
   * whatever their kind; it has no value in a year in which one of its parts has none.
   *
   * @param part one of {@link #figures}
   * @param sum under its full name, such as {@code margin}
   */
  record Total(FigureDefinition part, FigureDefinition sum) {
  }

  /** The sums that a book adds to. */
  default List<Total> totals(Arguments arguments) {
    return List.of();
  }

  /**
   * Reads and checks one book.
   *
   * @throws InputException if its data cannot be used
   */
  Book compile(BookContext context);
}
