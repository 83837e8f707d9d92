package org.orsastudio.report.section;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Tone;

/**
 * How one scenario's ratio of cover stands against 100%, from the valuation date to the horizon.
 *
 * @param lowestYear the first year of the lowest ratio; 0 if there is no ratio
 * @param breaches the years with a ratio below 100%
 * @param complete whether every year has a ratio
 */
record Standing(
    ScenarioResult scenario, OptionalDouble lowest, int lowestYear, List<Integer> breaches, boolean complete) {

  /** For each scenario, the central plan first. */
  static List<Standing> all(ReportContext report, String ratio) {
    return report.results().scenarios().stream().map(scenario -> of(scenario, report.values(scenario, ratio))).toList();
  }

  static Standing of(ScenarioResult scenario, List<OptionalDouble> ratios) {
    OptionalDouble lowest = ratios.stream().flatMapToDouble(OptionalDouble::stream).min();
    return new Standing(scenario, lowest, ratios.indexOf(lowest),
        IntStream.range(0, ratios.size()).filter(year -> isBreach(ratios.get(year))).boxed().toList(),
        ratios.stream().allMatch(OptionalDouble::isPresent));
  }

  static Tone tone(OptionalDouble ratio) {
    return isBreach(ratio) ? Tone.BAD : Tone.PLAIN;
  }

  /** A year without a ratio proves nothing, so it rules out a clean verdict. */
  static Tone tone(List<Standing> standings) {
    Tone unbreached = standings.stream().allMatch(Standing::complete) ? Tone.GOOD : Tone.CAUTION;
    return standings.stream().anyMatch(Standing::breached) ? Tone.BAD : unbreached;
  }

  boolean breached() {
    return !breaches.isEmpty();
  }

  private static boolean isBreach(OptionalDouble ratio) {
    return ratio.isPresent() && ratio.getAsDouble() < 1;
  }
}
