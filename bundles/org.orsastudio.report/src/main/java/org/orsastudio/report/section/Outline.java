package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.RunContext;
import org.orsastudio.api.results.Findings;
import org.orsastudio.api.results.ReportSettings;
import org.orsastudio.api.results.Results;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Branding;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.PageBreak;
import org.orsastudio.birt.content.UserFile;

/** The sections of the report, in order. */
public final class Outline {

  /** The name is that of its title's wording, and of its commentary. */
  record Part(String name, Section section) {
  }

  static final List<Part> BODY = List.of(
      new Part("risks", new RiskProfileSection()), new Part("balance_sheet", new BalanceSheetSection()),
      new Part("capital", new CapitalSection()), new Part("departures", new DeparturesSection()),
      new Part("needs", new NeedsSection()), new Part("plan", new PlanSection()),
      new Part("stress", new StressSection()), new Part("simulation", new SimulationSection()),
      new Part("appetite", new AppetiteSection()), new Part("liquidity", new LiquiditySection()),
      new Part("climate", new ClimateSection()));
  static final List<Part> APPENDIX = List.of(
      new Part("methods", new MethodsSection()), new Part("assumptions", new AssumptionsSection()),
      new Part("fits", new CalibrationSection()),
      new Part("basis.parameters", report -> new ParameterTables(report).blocks()),
      new Part("basis.modules", Omissions::modules), new Part("basis.warnings", Omissions::warnings),
      new Part("manifest", new ManifestSection()));

  private final ReportContext report;
  private final Words words;
  private final List<Block> blocks = new ArrayList<>();
  /** The number or letter of each section, by name. */
  private final Map<String, String> places = new HashMap<>();

  private Outline(ReportContext report) {
    this.report = report;
    words = report.words();
  }

  public static Document document(Results results, Locale locale) {
    return document(results, RunContext.NONE, locale);
  }

  /**
   * The whole report.
   *
   * @throws IllegalArgumentException if a section cannot be written; the message names one that a plug-in adds
   */
  public static Document document(Results results, RunContext run, Locale locale) {
    ReportContext report = ReportContext.of(results, run, locale);
    Words words = report.words();
    String footer = words.get("footer", Words.shorten(results.title()), words.date(results.valuationDate()));
    ReportSettings settings = results.report();
    Branding branding = new Branding(settings.colour().orElse(Branding.DEFAULT.colour()),
        settings.accent().orElse(Branding.DEFAULT.accent()),
        settings.logo().map(logo -> new UserFile(logo.name(), logo.content().get())));
    return new Document(results.title(), locale, footer, branding, new Outline(report).blocks());
  }

  private List<Block> blocks() {
    blocks.addAll(new TitleSection().blocks(report));
    open("summary", words.get("summary"));
    blocks.addAll(new SummarySection().blocks(report));
    blocks.add(new PageBreak());
    if (Commentaries.has(report, "conclusions") || Commentaries.has(report, "governance")) {
      open("conclusions", words.get("conclusions"));
      blocks.addAll(Commentaries.titled(report, "governance"));
    }
    for (Part part : BODY) {
      open(part.name(), words.get(part.name()));
      blocks.addAll(part.section().blocks(report));
    }
    report.run().sections().stream().sorted(Comparator.comparing(ReportSection::name)).forEach(this::addPlugIn);
    for (Findings found : FindingTables.withoutSection(report)) {
      open("analysis " + found.name(), Words.title(found.title(), found.name()));
      blocks.addAll(FindingTables.blocks(report, found));
    }
    open("checklist", words.get("checklist"));
    for (int index = 0; index < APPENDIX.size(); index++) {
      places.put(APPENDIX.get(index).name(), Character.toString('A' + index));
    }
    blocks.addAll(new Checklist(report).blocks(places));
    for (Part part : APPENDIX) {
      blocks.add(new Heading(Level.SECTION,
          words.get("appendix", places.getOrDefault(part.name(), ""), words.get(part.name()))));
      blocks.addAll(Commentaries.of(report, part.name()));
      blocks.addAll(part.section().blocks(report));
    }
    return List.copyOf(blocks);
  }

  private void addPlugIn(ReportSection section) {
    SectionWriter writer = SectionWriter.run(report, section);
    if (!writer.blocks().isEmpty() || Commentaries.has(report, section.name())) {
      open("plug-in " + section.name(), writer.heading());
      blocks.addAll(Commentaries.of(report, section.name()));
      blocks.addAll(writer.blocks());
    }
  }

  private void open(String name, String title) {
    String number = Integer.toString(places.size() + 1);
    places.put(name, number);
    blocks.add(new Heading(Level.SECTION, number + ". " + title));
    blocks.addAll(Commentaries.of(report, name));
  }
}
