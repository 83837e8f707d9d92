package org.orsastudio.dsl.checked;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FitRecord;
import org.orsastudio.api.results.RiskEntry;
import org.orsastudio.diagnostics.Diagnostic;

/**
 * A whole study.
 *
 * @param quantities in an order in which they can be evaluated; a {@link Driver} is an index into them
 * @param figures those that an action can name, standard figures first; a {@link Figure} is an index into them
 * @param scenarios the central plan first
 * @param inputHashes the SHA-256 of each file read
 */
public record CheckedStudy(
    Header header, Insurer insurer, CheckedRegime regime, List<Quantity> quantities, List<FigureDefinition> figures,
    List<CheckedScenario> scenarios, List<CheckedAction> actions, List<RiskEntry> risks, List<FitRecord> fits,
    Optional<CheckedNeeds> needs, Explorations explorations, CheckedReport report, List<Diagnostic> warnings,
    Map<String, String> inputHashes) {

  /** Whether the study writes a driver's value, or anything in it may change that value. */
  public boolean isGiven(Driver driver) {
    Stream<Integer> changed = Stream.of(
        scenarios.stream().flatMap(scenario -> scenario.shocks().stream()).map(shock -> shock.effect().driver()),
        actions.stream().flatMap(action -> action.steps().stream()).map(step -> step.effect().driver()),
        explorations.analyses().stream().flatMap(analysis -> analysis.levers().stream())
            .map(CheckedAnalysis.Lever::driver),
        explorations.inquiries().stream().flatMap(inquiry -> inquiry.levers().stream()).map(CheckedLever::driver),
        explorations.simulation().stream().flatMap(CheckedSimulation::drivers)).flatMap(drivers -> drivers);
    return quantities.get(driver.index()).written().isPresent() || changed.anyMatch(index -> index == driver.index());
  }
}
