package org.orsastudio.api.analysis;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.Location;

/** What an {@link AnalysisKind} compiles an analysis from. Implemented by the product. */
public interface AnalysisContext {

  /** The analysis's name in the study. */
  String name();

  /** The user's title, or else the name. */
  String title();

  Location location();

  Arguments arguments();

  /** The year written after its kind, 0 being the valuation date. */
  OptionalInt year();

  /** Its {@code move} lines, in the order written. */
  List<Lever> levers();

  /** Its {@code require} lines; then, if it moves any driver, the rule that target weights add up to 100%. */
  List<Constraint> constraints();

  /** The statements of the study's risk appetite. */
  List<Constraint> appetite();

  LocalDate valuationDate();

  /** The last plan year. */
  int horizon();

  /** The central plan first. */
  List<String> scenarios();

  /** The holdings and then the books, each in the order written. */
  List<Segment> segments();

  /** The root of the capital tree: the figure {@code scr}. */
  CapitalNode capitalTree();

  /** Every figure that the projection defines. */
  List<FigureDefinition> definitions();

  Optional<Figure> figure(String name);

  /** One of the study's drivers by its full path, such as {@code company.tax_rate}. */
  Optional<Driver> driver(String path);

  /** A driver's value in the central plan, before any action; the year after the horizon has one too. */
  double planned(Driver driver, int year);

  /** Records a doubt in the results and the report. */
  void warn(Location location, String message);
}
