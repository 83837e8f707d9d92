package org.orsastudio.reserving;

import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.diagnostics.Diagnostic;

/** A method's estimate of what remains to be paid on a triangle's claims, undiscounted and in the triangle's unit. */
public interface Reserves {

  Triangle triangle();

  double ultimate(int origin);

  /** An origin's payments in each period after the last diagonal, the next one first. They sum to its reserve. */
  double[] futurePayments(int origin);

  /** The share of the ultimate paid in each development period. Sums to 1; negative after a factor below 1. */
  double[] paymentPattern();

  /** What makes the result doubtful, to be shown beside it. */
  List<Diagnostic> warnings();

  /** The ultimate less the latest amount. */
  default double reserve(int origin) {
    return ultimate(origin) - triangle().latest(origin);
  }

  default double totalLatest() {
    return IntStream.range(0, triangle().originCount()).mapToDouble(triangle()::latest).sum();
  }

  default double totalUltimate() {
    return IntStream.range(0, triangle().originCount()).mapToDouble(this::ultimate).sum();
  }

  default double totalReserve() {
    return IntStream.range(0, triangle().originCount()).mapToDouble(this::reserve).sum();
  }

  /** The payments of all origins in each twelve months after the last diagonal. At least one element. */
  default double[] yearlyPayments() {
    int perYear = triangle().timing().periodsPerYear();
    int longest = futurePayments(triangle().originCount() - 1).length;
    double[] years = new double[Math.max(1, (longest + perYear - 1) / perYear)];
    for (int origin = 0; origin < triangle().originCount(); origin++) {
      double[] payments = futurePayments(origin);
      for (int period = 0; period < payments.length; period++) {
        years[period / perYear] += payments[period];
      }
    }
    return years;
  }
}
