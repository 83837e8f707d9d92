package org.orsastudio.report.section;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Tone;

/** The results of a run, with the report's language and unit: all that a section works from. */
record ReportContext(Results results, Words words, Numbers numbers) {

  static final String RATIO = "solvency_ratio";
  static final String MCR_RATIO = "mcr_ratio";

  private static final Set<String> COVER_RATIOS = Set.of(RATIO, MCR_RATIO, SolvencyNeeds.RATIO);

  /** The unit suits the SCR, whose parts are the smallest amounts shown; failing that, a tenth of the assets. */
  static ReportContext of(Results results, Locale locale) {
    Words words = new Words(locale);
    ScenarioResult central = results.scenarios().get(0);
    double scr = central.value("scr", 0).orElse(0);
    double typical = scr > 0 ? scr : central.value("assets", 0).orElse(0) / 10;
    return new ReportContext(results, words, new Numbers(words, typical, results.currency()));
  }

  ScenarioResult central() {
    return results.scenarios().get(0);
  }

  /** The calendar year in which a plan year ends. */
  String year(int planYear) {
    return Integer.toString(results.valuationDate().getYear() + planYear);
  }

  List<String> years() {
    return IntStream.rangeClosed(0, results.horizon()).mapToObj(this::year).toList();
  }

  /** A figure from the valuation date to the horizon. */
  List<OptionalDouble> values(ScenarioResult scenario, String figure) {
    return IntStream.rangeClosed(0, results.horizon()).mapToObj(year -> scenario.value(figure, year)).toList();
  }

  boolean defines(String figure) {
    return definition(figure).isPresent();
  }

  String label(String figure) {
    return words.find("figure." + figure).or(() -> definition(figure).map(FigureDefinition::label)).orElse(figure);
  }

  String title(ScenarioResult scenario) {
    return scenario.name().equals(Results.CENTRAL) ? words.get("central") : scenario.title().orElse(scenario.name());
  }

  /** The title of the scenario with this name. */
  String title(String name) {
    return results.scenarios().stream().filter(scenario -> scenario.name().equals(name)).findFirst().map(this::title)
        .orElse(name);
  }

  /** Whether the figure is a ratio and not an amount. One that the results do not define cannot be written. */
  boolean isRatio(String figure) {
    return definition(figure).orElseThrow(() -> new IllegalArgumentException("there is no figure " + figure))
        .measure() == FigureDefinition.Measure.RATIO;
  }

  /** A value of any figure, as a ratio or an amount. A ratio of cover is marked where it is below 100%. */
  Cell cell(String figure, OptionalDouble value) {
    return Cell.of(isRatio(figure) ? numbers.ratio(value) : numbers.amount(value),
        COVER_RATIOS.contains(figure) ? Standing.tone(value) : Tone.PLAIN);
  }

  private Optional<FigureDefinition> definition(String figure) {
    return results.definitions().stream().filter(definition -> definition.name().equals(figure)).findFirst();
  }
}
