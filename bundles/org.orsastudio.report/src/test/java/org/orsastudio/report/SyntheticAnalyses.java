package org.orsastudio.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.api.results.AnalysisResult.Limit;
import org.orsastudio.api.results.AnalysisResult.Move;
import org.orsastudio.api.results.AnalysisResult.Subject;
import org.orsastudio.api.results.AnalysisResult.Swing;

/** Invented analyses of each sort, with and without a solution. */
final class SyntheticAnalyses {

  private static final Move SHARES =
      new Move("listed.price", true, 0.2, Unit.SHARE, "in 2025: listed.price rises 20%");
  private static final Move RATES = new Move("treasury", false, 0.01, Unit.RATE, "from 2025: treasury shifts +100bp");
  private static final Move CRASH =
      new Move("listed.price", true, -0.614, Unit.SHARE, "in 2025: listed.price falls 61.4%");

  private SyntheticAnalyses() {
  }

  static List<AnalysisResult> all(String suffix) {
    return List.of(
        new AnalysisResult.Sensitivity(subject("Main drivers" + suffix), List.of(
            new Swing(SHARES, 1.802, 2.151, OptionalDouble.of(0.437)),
            new Swing(RATES, 2.04, 1.93, OptionalDouble.empty()))),
        new AnalysisResult.Limits(new Subject("funds", "Funds", "own_funds", OptionalInt.empty(), 1456e6), 1e9, List.of(
            new Limit("injury.severity", 38_000, Unit.MONEY,
                Optional.of(new Move("injury.severity", true, 0.25, Unit.SHARE,
                    "from 2025: injury.severity rises 25%")),
                OptionalDouble.of(47_500), 1e9),
            new Limit("bank.interest", 0.01, Unit.RATE, Optional.empty(), OptionalDouble.empty(), 1431.2e6))),
        new AnalysisResult.ReverseStress(subject("Ruin"), 1, List.of(CRASH, RATES), OptionalDouble.of(3.417),
            0.9999999, Optional.of("scenario ruin \"Ruined" + suffix + "\" {\n  " + CRASH.text() + "\n  "
                + RATES.text() + "\n}")),
        new AnalysisResult.ReverseStress(subject("Cash alone"), 1, List.of(), OptionalDouble.empty(), 1.872,
            Optional.empty()));
  }

  private static Subject subject(String title) {
    return new Subject("subject", title, "solvency_ratio", OptionalInt.of(1), 1.988);
  }
}
