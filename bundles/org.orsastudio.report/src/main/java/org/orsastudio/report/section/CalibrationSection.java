package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.fit.Estimate;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.TestResult;
import org.orsastudio.api.results.FitRecord;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Table.Row;
import org.orsastudio.birt.content.Tone;

/** The models fitted to the insurer's data: their estimates, and how well their assumptions hold. */
final class CalibrationSection implements Section {

  private static final double LEAST_PROBABILITY = 0.001;

  @Override
  public List<Block> blocks(ReportContext report) {
    List<FitRecord> fits = report.results().fits();
    if (fits.isEmpty()) {
      return List.of(Paragraph.of(report.words().get("fits.none")));
    }
    Words words = report.words();
    List<Block> blocks = new ArrayList<>();
    blocks.add(overview(report, fits));
    blocks.add(Paragraph.footnote(words.get("fits.conventions")));
    fits.forEach(fit -> blocks.addAll(detail(report, fit)));
    return blocks;
  }

  /** The criteria have columns only if some fit has them. */
  private static Table overview(ReportContext report, List<FitRecord> fits) {
    Words words = report.words();
    boolean criteria = fits.stream().anyMatch(fit -> fit.fit().likelihood().isPresent());
    List<Column> columns = new ArrayList<>(List.of(Column.text(words.get("fits.fit"), 44),
        Column.text(words.get("fits.data"), 60), Column.number(words.get("fits.failed"), 16)));
    if (criteria) {
      Stream.of(words.get("fits.observations"), "AIC", "BIC").forEach(head -> columns.add(Column.number(head, 18)));
    }
    return new Table(columns, fits.stream().map(fit -> {
      List<Cell> cells =
          new ArrayList<>(List.of(new Cell(Words.title(fit.title(), fit.name()), model(words, fit), Tone.PLAIN),
          Cell.of(words.phrase(fit.fit().data())), failures(words, fit.fit().tests())));
      if (criteria) {
        cells.addAll(criteria(report.numbers(), fit.fit()));
      }
      return new Row(Emphasis.NONE, 0, cells);
    }).toList());
  }

  private static Cell failures(Words words, List<TestResult> tests) {
    long failed = tests.stream().filter(test -> !test.supported()).count();
    return tests.isEmpty() ? Cell.of(Numbers.MISSING)
        : Cell.of(words.get("out_of", failed, tests.size()), failed > 0 ? Tone.CAUTION : Tone.PLAIN);
  }

  private static List<Cell> criteria(Numbers numbers, Fit fit) {
    return fit.likelihood().map(likelihood -> List.of(numbers.fixed(likelihood.observations(), 0),
            numbers.fixed(likelihood.akaike(), 1), numbers.fixed(likelihood.bayesian(), 1)))
        .orElse(Collections.nCopies(3, Numbers.MISSING)).stream().map(Cell::of).toList();
  }

  private static List<Block> detail(ReportContext report, FitRecord fitted) {
    Words words = report.words();
    Fit fit = fitted.fit();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(Level.TOPIC,
        words.get("pair", Words.title(fitted.title(), fitted.name()), model(words, fitted))));
    // the plots come first, since nothing in them names the fit
    blocks.addAll(FitPlots.blocks(words, fit.plots()));
    words.find("plots_of." + fitted.kind()).filter(note -> !fit.plots().isEmpty())
        .ifPresent(note -> blocks.add(Paragraph.footnote(note)));
    if (!fit.estimates().isEmpty()) {
      blocks.add(new Table(
          List.of(Column.text(words.get("fits.estimate", words.phrase(fit.data())), 136),
              Column.number(words.get("value"), 38)),
          estimates(report, fit.estimates())));
    }
    if (!fit.tests().isEmpty()) {
      blocks.add(new Table(
          List.of(Column.text(words.get("fits.test"), 39), Column.text(words.get("fits.assumption"), 78),
              Column.number(words.get("fits.statistic"), 20), Column.number(words.get("fits.probability"), 17),
              Column.number(words.get("verdict"), 20)),
          fit.tests().stream().map(test -> row(report, test)).toList()));
    }
    return blocks;
  }

  /** An estimate named after another with "_error" is its standard error, and stands under it. */
  private static List<Row> estimates(ReportContext report, List<Estimate> estimates) {
    Words words = report.words();
    Function<Estimate, String> value =
        estimate -> report.numbers().assumption(estimate.value(), estimate.unit(), Optional.empty());
    Set<String> errors = estimates.stream().map(estimate -> estimate.name() + "_error").collect(Collectors.toSet());
    return estimates.stream().filter(estimate -> !errors.contains(estimate.name())).map(estimate -> {
      String help = Words.capitalise(words.phrase(estimate.help())).replaceFirst("\\.$", "");
      return Row.of(Cell.of(help + estimate.per()
              .map(per -> " (" + words.get("step." + per.name().toLowerCase(Locale.ROOT)) + ")").orElse("")),
          new Cell(value.apply(estimate), estimates.stream()
              .filter(error -> error.name().equals(estimate.name() + "_error")).findFirst()
              .map(error -> "±\u00A0" + value.apply(error)).orElse(""), Tone.PLAIN));
    }).toList();
  }

  private static Row row(ReportContext report, TestResult test) {
    Words words = report.words();
    Numbers numbers = report.numbers();
    String probability = test.probability().stream().mapToObj(value -> value < LEAST_PROBABILITY
        ? "<\u00A0" + numbers.fixed(LEAST_PROBABILITY, 3) : numbers.fixed(value, 3)).findFirst()
        .orElse(Numbers.MISSING);
    return Row.of(Cell.of(words.phrase(test.name())), Cell.of(words.phrase(test.assumption())),
        Cell.of(numbers.plain(test.statistic(), 3)), Cell.of(probability), test.supported()
            ? Cell.of(words.get("fits.supported")) : Cell.of(words.get("fits.unsupported"), Tone.CAUTION));
  }

  private static String model(Words words, FitRecord fit) {
    return words.find("model." + fit.kind()).orElseGet(() -> words.name(fit.kind()));
  }
}
