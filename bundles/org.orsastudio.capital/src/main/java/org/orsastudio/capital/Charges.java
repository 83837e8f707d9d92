package org.orsastudio.capital;

import java.util.List;
import org.orsastudio.api.Figure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.Position;
import org.orsastudio.math.CorrelationMatrix;

/** Combines calculations. */
public final class Charges {

  private Charges() {
  }

  public static Charge sum(List<Charge> parts) {
    return position -> {
      double total = 0;
      for (Charge part : parts) {
        total += part.at(position);
      }
      return total;
    };
  }

  public static Charge rootOfSquares(List<Charge> parts) {
    return position -> {
      double squares = 0;
      for (Charge part : parts) {
        double charge = part.at(position);
        squares += charge * charge;
      }
      return Math.sqrt(squares);
    };
  }

  /** Aggregates by correlation. Each part is calculated once, and read back from the figure that records it. */
  public static Charge correlated(CorrelationMatrix matrix, List<Figure> figures, List<Charge> parts) {
    return position -> {
      for (int row = 0; row < parts.size(); row++) {
        position.set(figures.get(row), parts.get(row).at(position));
      }
      return matrix.aggregate(row -> position.get(figures.get(row)));
    };
  }

  /** A calculation that also records its result as a figure. */
  public static Charge recorded(Figure figure, Charge charge) {
    return position -> {
      double value = charge.at(position);
      position.set(figure, value);
      return value;
    };
  }

  /** What is left of a book's two catastrophes, on the basis of the calculation. */
  public static double retained(Position position, Basis basis, LineOfBusiness line, double first, double second) {
    return basis == Basis.BEFORE_REINSURANCE ? first + second : position.retained(line, first, second);
  }
}
