package org.orsastudio.dsl.checked;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.results.ReportSettings;
import org.orsastudio.api.results.SimulationResult;
import org.orsastudio.diagnostics.Location;

/**
 * What a study says for the reader of its report, and not for the calculation.
 *
 * @param settings those of the {@code report} block, less the commentary, whose figures are not yet known
 * @param assumptionTitles the title of each {@code assume}, or else its name, by name in the order written
 * @param actionTitles likewise for each action
 */
public record CheckedReport(
    Settings settings, List<Commentary> commentary, Map<String, String> assumptionTitles,
    Map<String, String> actionTitles, Map<String, BookKind> bookKinds) {

  public static final String LOWEST = "lowest";
  public static final String HIGHEST = "highest";

  /** The settings as the results give them. */
  public record Settings(
      List<ReportSettings.Commentary> commentary, Optional<ReportSettings.Attachment> logo, Optional<String> colour,
      Optional<String> accent, Optional<ReportSettings.Attachment> design) implements ReportSettings {

    public Settings with(List<ReportSettings.Commentary> valued) {
      return new Settings(valued, logo, colour, accent, design);
    }
  }

  /** One Markdown file, cut at each quote. */
  public record Commentary(String section, Optional<String> language, List<String> text, List<Quote> quotes) {
  }

  /**
   * A figure named in commentary.
   *
   * @param statistic {@link #LOWEST} or {@link #HIGHEST} over the years, or one of the simulation's
   * @param year a plan year; 0 with {@link #LOWEST} and {@link #HIGHEST}
   */
  public record Quote(Optional<String> statistic, String figure, int year, String scenario, Location location) {

    public boolean isSimulated() {
      return statistic.filter(SimulationResult.STATISTICS::contains).isPresent();
    }
  }
}
