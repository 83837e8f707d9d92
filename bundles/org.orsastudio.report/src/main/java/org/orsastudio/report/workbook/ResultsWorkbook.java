package org.orsastudio.report.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.orsastudio.api.results.Estimated;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.report.section.Excerpts;

/** Writes the XLSX: what the study is, every figure of {@code results.json} unrounded, and the templates. */
public final class ResultsWorkbook {

  private final Results results;
  private final Excerpts labels;
  private final Wording words;
  private final Workbook workbook;
  private final Map<String, FigureDefinition> definitions = new HashMap<>();
  private final Map<String, String> labelByFigure = new HashMap<>();

  private ResultsWorkbook(Results results, Excerpts labels, Wording words, Workbook workbook) {
    this.results = results;
    this.labels = labels;
    this.words = words;
    this.workbook = workbook;
    results.definitions().forEach(definition -> definitions.put(definition.name(), definition));
  }

  public static byte[] write(Results results, Excerpts labels, Locale locale) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(file, "ORSA Studio", null)) {
      new ResultsWorkbook(results, labels, new Wording(locale), workbook).fill();
    }
    return file.toByteArray();
  }

  private void fill() {
    about(new Sheet(workbook.newWorksheet(words.get("about")), 28, 44, 90));
    figures(new Sheet(workbook.newWorksheet(words.get("figures")), 18, 28, 38, 58, 8));
    results.simulation().ifPresent(paths ->
        simulation(new Sheet(workbook.newWorksheet(words.get("simulation")), 24, 40, 12, 8, 16, 16, 16), paths));
    if (Template.appliesTo(results)) {
      for (Template template : List.of(
          new BalanceSheetTemplate(), new OwnFundsTemplate(), new RequirementTemplate(), new MinimumTemplate())) {
        new TemplateSheet(new Sheet(workbook.newWorksheet(template.code()), 72, 8), results, words).fill(template);
      }
    }
  }

  private void about(Sheet sheet) {
    sheet.title(0, results.title());
    sheet.texts(2, words.get("valuation"));
    sheet.date(2, 1, results.valuationDate());
    sheet.texts(3, words.get("regime"), labels.phrase(results.regimeTitle()));
    sheet.texts(4, words.get("currency"), results.currency());
    results.note().ifPresent(note -> sheet.texts(5, words.get("note"), note));
    sheet.texts(7, words.get("conventions"));
    int row = 9;
    sheet.heads(row++, List.of(words.get("scenario"), words.get("title"), words.get("source")));
    for (ScenarioResult scenario : results.scenarios()) {
      sheet.texts(row++, scenario.name(), labels.title(scenario), scenario.source().map(labels::phrase).orElse(""));
    }
    if (!results.warnings().isEmpty()) {
      sheet.heads(++row, List.of(words.get("place"), words.get("warning"), ""));
      for (Diagnostic warning : results.warnings()) {
        // Only the file's name, since the workbook travels and the folder is the author's.
        sheet.texts(
            ++row, warning.location().toString().replaceFirst(".*[/\\\\]", ""), labels.phrase(warning.message()));
      }
    }
  }

  private void figures(Sheet sheet) {
    List<String> heads = Stream.of("scenario", "title", "figure", "label", "unit").map(words::get).toList();
    sheet.heads(0, heads);
    IntStream.rangeClosed(0, results.horizon()).forEach(year -> sheet.head(0, heads.size() + year, calendar(year)));
    int row = 0;
    for (ScenarioResult scenario : results.scenarios()) {
      String title = labels.title(scenario);
      for (FigureDefinition figure : results.definitions()) {
        String format = format(figure.name());
        sheet.texts(++row, scenario.name(), title, figure.name(), label(figure.name()), unit(format));
        for (int year = 0; year <= results.horizon(); year++) {
          sheet.number(row, heads.size() + year, scenario.value(figure.name(), year), format, false);
        }
      }
    }
    sheet.cells().freezePane(0, 1);
    sheet.cells().setAutoFilter(0, 0, row, heads.size() + results.horizon());
  }

  private void simulation(Sheet sheet, SimulationResult paths) {
    sheet.heads(
        0, Stream.of("figure", "label", "statistic", "unit", "year", "value", "error").map(words::get).toList());
    int row = 0;
    for (SimulationResult.Distribution distribution : paths.distributions()) {
      String format = format(distribution.figure());
      for (String statistic : SimulationResult.STATISTICS) {
        Estimated estimate = distribution.statistics().get(statistic);
        if (estimate != null) {
          sheet.texts(++row, distribution.figure(), label(distribution.figure()), statistic, unit(format));
          sheet.number(row, 4, OptionalDouble.of(calendar(distribution.year())), "0", false);
          sheet.number(row, 5, OptionalDouble.of(estimate.value()), format, false);
          sheet.number(row, 6, DoubleStream.of(estimate.error()).filter(Double::isFinite).findAny(),
              format.equals(Sheet.RATIO) ? "0.00%" : format, false);
        }
      }
    }
    sheet.cells().freezePane(0, 1);
    sheet.cells().setAutoFilter(0, 0, row, 6);
  }

  private int calendar(int year) {
    return results.valuationDate().getYear() + year;
  }

  private String label(String figure) {
    return labelByFigure.computeIfAbsent(figure, labels::label);
  }

  private String format(String figure) {
    return switch (Objects.requireNonNull(definitions.get(figure), figure).measure()) {
      case BALANCE, FLOW -> Sheet.AMOUNT;
      case RATIO -> Sheet.RATIO;
      default -> Sheet.NUMBER;
    };
  }

  private String unit(String format) {
    return format.equals(Sheet.AMOUNT) ? results.currency() : format.equals(Sheet.RATIO) ? "%" : "";
  }
}
