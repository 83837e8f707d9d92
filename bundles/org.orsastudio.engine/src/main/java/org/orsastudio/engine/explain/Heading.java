package org.orsastudio.engine.explain;

import java.util.Optional;
import java.util.OptionalInt;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.FigureDefinition;

/**
 * What a part of an explanation is.
 *
 * @param name that of a figure, a driver or a parameter; an intermediate result has none
 * @param year empty if it is the same in every year
 */
public record Heading(String label, Optional<String> name, OptionalInt year, Unit unit) {

  public static Heading of(String label, int year, Unit unit) {
    return new Heading(label, Optional.empty(), OptionalInt.of(year), unit);
  }

  public static Heading timeless(String label, Unit unit) {
    return new Heading(label, Optional.empty(), OptionalInt.empty(), unit);
  }

  public static Heading of(FigureDefinition figure, int year) {
    return of(figure.label(), year, unit(figure.measure())).named(figure.name());
  }

  public static Unit unit(FigureDefinition.Measure measure) {
    return switch (measure) {
      case BALANCE, FLOW -> Unit.MONEY;
      case RATIO -> Unit.SHARE;
      case NUMBER -> Unit.NUMBER;
    };
  }

  public Heading named(String path) {
    return new Heading(label, Optional.of(path), year, unit);
  }
}
