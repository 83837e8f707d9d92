package org.orsastudio.dsl.checked;

import java.util.List;
import java.util.Optional;

/** What a study asks beyond its scenarios. */
public record Explorations(
    Optional<CheckedSimulation> simulation, List<CheckedStatement> appetite, List<CheckedAnalysis> analyses,
    List<CheckedInquiry> inquiries) {

  /** The multiple of the SCR that the appetite requires. */
  public double requiredCover() {
    return appetite.stream().filter(statement -> statement.figure().equals("solvency_ratio") && statement.isFloor())
        .mapToDouble(statement -> statement.bound().in(statement.firstYear())).max().orElse(1);
  }
}
