package org.orsastudio.api.book;

import java.time.LocalDate;
import java.util.Optional;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Cession;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Responder;
import org.orsastudio.api.RiskInput;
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

  /** Whether a driver may differ from its default: the study writes it, or a scenario or an action changes it. */
  boolean isGiven(Driver driver);

  /** The handle on one of the kind's declared figures. */
  Figure figure(FigureDefinition definition);

  /** The book's place among the study's books, for its {@link LineOfBusiness}. */
  int index();

  void offer(Exposure exposure);

  void offer(RiskInput input);

  void offer(Cession cession);

  void offer(Responder responder);

  /** Records a doubt in the results and the report. */
  void warn(Location location, String message);

  /** A figure of the study by its full name, such as a module's. It reads as NaN until it is set, or if it never is. */
  default Optional<Figure> studyFigure(String name) {
    return Optional.empty();
  }
}
