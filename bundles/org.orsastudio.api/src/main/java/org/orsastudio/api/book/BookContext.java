package org.orsastudio.api.book;

import java.time.LocalDate;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.Location;

/** What a {@link BookKind} compiles a book from. Implemented by the product. */
public interface BookContext {

  /** The book's name in the study. */
  String name();

  Location location();

  Arguments arguments();

  LocalDate valuationDate();

  /** The last plan year. */
  int horizon();

  /** The handle on one of the kind's declared figures. */
  Figure figure(FigureDefinition definition);

  /** Offers a figure to the risk modules; see {@link Exposure}. */
  void expose(String measure, String segment, Figure amount, Location location);

  /** Records a doubt in the results and the report. */
  void warn(Location location, String message);
}
