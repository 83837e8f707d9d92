package org.orsastudio.api.results;

import java.util.List;
import java.util.Optional;
import org.orsastudio.api.Unit;

/**
 * Something that a study declares, with the numbers that it writes there.
 *
 * @param sort one of company, assumption, curve, currency, holding and book; later releases may add others
 * @param title the user's title, or else the name
 * @param kind such as {@code non_life} or {@code bonds}
 * @param help what its kind says of itself, for a book; otherwise empty
 * @param values in the order written; an assumption has one, under its own name
 */
public record ComponentRecord(String sort, String name, String title, String kind, String help, List<Value> values) {

  public static final String BOOK = "book";
  public static final String HOLDING = "holding";
  public static final String ASSUMPTION = "assumption";

  /**
   * A number that the study writes.
   *
   * @param currency if one is written with it
   * @param planned in the central plan, from year 0 to the horizon; for a distribution, its mean
   */
  public record Value(String name, String written, Unit unit, Optional<String> currency, List<Double> planned) {
  }
}
