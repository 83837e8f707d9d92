package org.orsastudio.report;

import static org.orsastudio.birt.content.DataSet.Type.FLOAT;
import static org.orsastudio.birt.content.DataSet.Type.INTEGER;
import static org.orsastudio.birt.content.DataSet.Type.STRING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.birt.content.DataSet;
import org.orsastudio.birt.content.DataSet.Column;
import org.orsastudio.report.section.Excerpts;

/** The data sets that a user's design is given. Their names and columns are for good, since designs rely on them. */
final class DesignFeed {

  private final Results results;
  private final Excerpts labels;
  private final Map<String, String> labelByFigure = new HashMap<>();

  private DesignFeed(Results results, Excerpts labels) {
    this.results = results;
    this.labels = labels;
  }

  static List<DataSet> of(Results results, Excerpts labels) {
    DesignFeed feed = new DesignFeed(results, labels);
    return List.of(feed.study(), feed.figures(), feed.warnings());
  }

  private DataSet study() {
    return new DataSet("study", List.of(new Column("title", STRING), new Column("valuation", STRING),
        new Column("horizon", INTEGER), new Column("currency", STRING), new Column("regime", STRING),
        new Column("note", STRING)),
        List.of(row(results.title(), results.valuationDate().toString(), results.horizon(), results.currency(),
            labels.phrase(results.regimeTitle()), results.note().orElse(null))));
  }

  private DataSet figures() {
    List<List<@Nullable Object>> rows = new ArrayList<>();
    for (ScenarioResult scenario : results.scenarios()) {
      String title = labels.title(scenario);
      for (FigureDefinition figure : results.definitions()) {
        for (int year = 0; year <= results.horizon(); year++) {
          OptionalDouble value = scenario.value(figure.name(), year);
          rows.add(figure(
              scenario.name(), title, figure.name(), year, null, value.isPresent() ? value.getAsDouble() : null));
        }
      }
    }
    results.simulation().stream().flatMap(paths -> paths.distributions().stream()).forEach(distribution ->
        new TreeMap<>(distribution.statistics()).forEach((statistic, estimate) -> rows.add(figure(
            SimulationResult.SCENARIO, null, distribution.figure(), distribution.year(), statistic,
                estimate.value()))));
    return new DataSet("figures", List.of(new Column("scenario", STRING), new Column("scenario_title", STRING),
        new Column("name", STRING), new Column("label", STRING), new Column("year", INTEGER),
        new Column("calendar_year", INTEGER), new Column("statistic", STRING), new Column("value", FLOAT)), rows);
  }

  private List<@Nullable Object> figure(String scenario, @Nullable String title, String name, int year,
      @Nullable String statistic, @Nullable Double value) {
    return row(scenario, title, name, labelByFigure.computeIfAbsent(name, labels::label), year,
        results.valuationDate().getYear() + year, statistic, value);
  }

  private DataSet warnings() {
    return new DataSet("warnings", List.of(new Column("message", STRING)),
        results.warnings().stream().map(warning -> row(labels.phrase(warning.message()))).toList());
  }

  private static List<@Nullable Object> row(@Nullable Object... values) {
    return Arrays.asList(values);
  }
}
