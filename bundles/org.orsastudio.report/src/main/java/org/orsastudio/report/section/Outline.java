package org.orsastudio.report.section;

import java.util.List;
import java.util.Locale;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.content.Document;

/** The sections of the report, in order. */
public final class Outline {

  private static final List<Section> SECTIONS = List.of(
      new TitleSection(), new SummarySection(), new RiskMapSection(), new AccountsSection(), new CapitalSection(),
      new SolvencySection(), new NeedsSection(), new SimulationSection(), new AppetiteSection(), new AnalysesSection(),
      new CalibrationSection(), new BasisSection());

  private Outline() {
  }

  public static Document document(Results results, Locale locale) {
    ReportContext report = ReportContext.of(results, locale);
    Words words = report.words();
    String footer = words.get("footer", Words.shorten(results.title()), words.date(results.valuationDate()));
    return new Document(results.title(), locale, footer,
        SECTIONS.stream().flatMap(section -> section.blocks(report).stream()).toList());
  }
}
