package org.orsastudio.report.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.RunContext;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Table;

/** The report's sections one at a time, and its labels and numbers, for other views of the same results. */
public final class Excerpts {

  private final ReportContext report;
  private final Map<String, Section> sections = new LinkedHashMap<>();
  private final Map<String, ReportSection> plugIns = new TreeMap<>();

  public Excerpts(Results results, RunContext run, Locale locale) {
    report = ReportContext.of(results, run, locale);
    sections.put("summary", new SummarySection());
    Outline.BODY.forEach(part -> sections.put(part.name(), part.section()));
    sections.put("analyses", context -> Stream.of(Analyses.sensitivities(context), Analyses.limits(context),
        Analyses.reverseStresses(context), FindingTables.withoutSection(context).stream()
            .flatMap(found -> FindingTables.blocks(context, found).stream()).toList()).flatMap(List::stream).toList());
    sections.put("checklist", context -> new Checklist(context).blocks(Map.of()));
    Outline.APPENDIX.stream().filter(part -> run.manifest().isPresent() || !part.name().equals("manifest"))
        .forEach(part -> sections.put(part.name(), part.section()));
    run.sections().forEach(section -> plugIns.put(section.name(), section));
  }

  /** The names of the built-in sections, in order. */
  public List<String> ids() {
    return List.copyOf(sections.keySet());
  }

  /** The names of the plug-ins' sections, in order. */
  public List<String> plugInIds() {
    return List.copyOf(plugIns.keySet());
  }

  public String heading(String id) {
    ReportSection plugIn = plugIns.get(id);
    return plugIn == null ? report.words().get(id) : report.words().template(plugIn.title());
  }

  /**
   * What follows a section's heading, commentary included; nothing if a plug-in has nothing to say.
   *
   * @throws IllegalArgumentException if there is no such section, or a plug-in's fails
   */
  public List<Block> section(String id) {
    ReportSection plugIn = plugIns.get(id);
    Section section = plugIn == null ? sections.get(id) : context -> SectionWriter.run(context, plugIn).blocks();
    if (section == null) {
      throw new IllegalArgumentException("there is no section " + id);
    }
    return Stream.concat(Commentaries.of(report, id).stream(), section.blocks(report).stream()).toList();
  }

  /** Any figure by year and scenario, as a table and then as lines. */
  public List<Block> byScenario(String figure) {
    return Stream.concat(YearTable.byScenarioInFull(report, figure).stream(),
        ScenarioCharts.of(report, report.results().scenarios(), figure).stream()).map(Block.class::cast).toList();
  }

  /** The fan chart and statistics of a figure; nothing if it is not simulated. */
  public List<Block> fan(String figure) {
    return report.results().simulation()
        .filter(paths -> paths.distributions().stream().anyMatch(found -> found.figure().equals(figure)))
        .map(paths -> new FigureDistribution(report, paths, figure).inFull()).orElse(List.of());
  }

  /** A label that stands alone, so with a module's parents. */
  public String label(String figure) {
    return report.fullLabel(figure);
  }

  /** A module's own label, for a place that shows the tree. */
  public String label(CapitalNode module) {
    return Modules.label(report, module);
  }

  public String title(ScenarioResult scenario) {
    return report.title(scenario);
  }

  public List<String> years() {
    return report.years();
  }

  public String unit() {
    return report.numbers().unit();
  }

  public Table.Cell cell(String figure, OptionalDouble value) {
    return report.cell(figure, value);
  }

  public String quantity(double value, Unit unit) {
    return report.numbers().quantity(value, unit);
  }

  /** A text of the engine's or a plug-in's, translated if it is known. */
  public String phrase(String english) {
    return report.words().phrase(english);
  }
}
