package org.example.cyber;

import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.osgi.service.component.annotations.Component;

/** Shows each cyber module of the study. For a study without one it writes nothing, and is left out. */
@Component
public final class CyberSection implements ReportSection {

  @Override
  public String name() {
    return "cyber";
  }

  @Override
  public String title() {
    return "Cyber risk";
  }

  @Override
  public void write(Results results, ReportWriter writer) {
    String suffix = "." + CyberRisk.BREACH;
    results.definitions().stream().map(FigureDefinition::name)
        .filter(figure -> figure.startsWith("scr.") && figure.endsWith(suffix))
        .forEach(figure -> write(figure.substring(0, figure.length() - suffix.length()), results, writer));
  }

  private static void write(String module, Results results, ReportWriter writer) {
    ScenarioResult central = results.scenarios().get(0);
    List<String> parts = List.of(module + "." + CyberRisk.BREACH, module + "." + CyberRisk.OUTAGE);
    List<Integer> years = IntStream.rangeClosed(0, results.horizon()).boxed().toList();

    writer.paragraph(writer.text("At the valuation date, cyber risk requires {0} before diversification.",
        writer.format(central.value(module, 0), ReportWriter.Style.MONEY)));
    writer.figures(central, List.of(parts.get(0), parts.get(1), module));
    writer.bars(writer.text("Capital for cyber risk"), ReportWriter.Style.AMOUNT,
        years.stream().map(writer::year).toList(),
        parts.stream().map(part -> new ReportWriter.Series(
            writer.label(part), years.stream().map(year -> central.value(part, year)).toList())).toList());
  }
}
