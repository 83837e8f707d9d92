package org.orsastudio.dsl.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.orsastudio.api.results.ReportSettings;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.checked.CheckedReport;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.load.SourceFile;

/** Cuts a Markdown file at each figure that it quotes between double braces. The figures' names are checked later. */
final class CommentaryReader {

  private static final String EXAMPLE = "{{solvency_ratio in 2026 under crash}}";
  /** A backslash before the braces is Markdown's own way to keep them as text. */
  private static final Pattern OPENING = Pattern.compile("(?<!\\\\)\\{\\{");
  private static final Pattern QUOTE = Pattern.compile("(?:(?<statistic>\\S+)\\s+)??(?<figure>\\S+)"
      + "(?:\\s+in\\s+(?<year>\\d{1,9}))?(?:\\s+under\\s+(?<scenario>\\S+))?");
  private static final List<String> EXTREMES = List.of(CheckedReport.LOWEST, CheckedReport.HIGHEST);

  private final Header header;
  private final List<String> scenarios;
  private final Diagnostics diagnostics;

  CommentaryReader(Header header, List<String> scenarios, Diagnostics diagnostics) {
    this.header = header;
    this.scenarios = scenarios;
    this.diagnostics = diagnostics;
  }

  CheckedReport.Commentary read(String section, Optional<String> language, ReportSettings.Attachment file) {
    String markdown = SourceFile.decode(Path.of(file.name()), file.content().get()).replaceAll("\r\n?", "\n");
    if (markdown.isBlank()) {
      throw new InputException(file.namedAt(), "'" + file.name() + "' is empty; write it, or leave this line out");
    }
    List<String> text = new ArrayList<>();
    List<CheckedReport.Quote> quotes = new ArrayList<>();
    Matcher opening = OPENING.matcher(markdown);
    int from = 0;
    while (opening.find(from)) {
      Location location = locate(file.name(), markdown, opening.start());
      int closing = markdown.indexOf("}}", opening.end());
      if (closing < 0 || markdown.substring(opening.end(), closing).contains("{{")) {
        throw new InputException(location, "this quote has no closing }}; to show the braces themselves, write \\{{");
      }
      String written = markdown.substring(opening.end(), closing).replaceAll("[\\s\u00A0\u202F]+", " ").strip();
      text.add(markdown.substring(from, opening.start()));
      diagnostics.attempt(() -> quote(written, location)).ifPresent(quotes::add);
      from = closing + 2;
    }
    text.add(markdown.substring(from));
    return new CheckedReport.Commentary(section, language, List.copyOf(text), List.copyOf(quotes));
  }

  private CheckedReport.Quote quote(String written, Location location) {
    Matcher parts = QUOTE.matcher(written);
    if (!parts.matches()) {
      throw new InputException(location, "cannot read the quote '" + written + "'; write it as in " + EXAMPLE);
    }
    Optional<String> statistic = Optional.ofNullable(parts.group("statistic"));
    String year = parts.group("year");
    String scenario = Objects.requireNonNullElse(parts.group("scenario"), Results.CENTRAL);
    List<String> statistics = Stream.concat(EXTREMES.stream(), SimulationResult.STATISTICS.stream()).toList();
    if (statistic.isPresent() && !statistics.contains(statistic.get())) {
      throw new InputException(
          location, "unknown statistic '" + statistic.get() + "'" + Spelling.hint(statistic.get(), statistics));
    }
    if (!scenarios.contains(scenario)) {
      throw new InputException(location, "unknown scenario '" + scenario + "'" + Spelling.hint(scenario, scenarios));
    }
    if (year != null && statistic.filter(EXTREMES::contains).isPresent()) {
      throw new InputException(location, "'" + statistic.get() + "' looks at every year, so it takes none");
    }
    CheckedReport.Quote quote = new CheckedReport.Quote(statistic, parts.group("figure"),
        year == null ? 0 : Integer.parseInt(year) - header.calendarYear(0), scenario, location);
    if (quote.year() < 0 || quote.year() > header.horizon()) {
      throw new InputException(location, "the study has no year " + year + "; it runs from " + header.calendarYear(0)
          + " to " + header.calendarYear(header.horizon()));
    }
    if (quote.isSimulated() && (quote.year() == 0 || !scenario.equals(Results.CENTRAL))) {
      throw new InputException(location, "a statistic of the simulated paths takes a plan year and no scenario, as in"
          + " {{q005 solvency_ratio in " + header.calendarYear(1) + "}}");
    }
    return quote;
  }

  private static Location locate(String file, String text, int offset) {
    int line = 1 + (int) text.chars().limit(offset).filter(character -> character == '\n').count();
    return new Location(file, line, offset - text.lastIndexOf('\n', offset - 1));
  }
}
