package org.orsastudio.allocation.report;

import java.util.List;
import org.orsastudio.allocation.tail.TailAllocationKind;
import org.orsastudio.api.Unit;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.results.FindingTable;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Cell;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.api.results.Results;
import org.osgi.service.component.annotations.Component;

/** Who causes the simulated losses. */
@Component(service = ReportSection.class)
public final class TailSection implements ReportSection {

  @Override
  public String name() {
    return TailAllocationKind.NAME;
  }

  @Override
  public String title() {
    return "Capital allocation by simulation";
  }

  @Override
  public void write(Results results, ReportWriter writer) {
    Page.forEach(results, name(), writer, page -> {
      FindingTable risks = page.table("risks");
      List<Cell> total = risks.rows().get(risks.rows().size() - 1);
      Amount valueAtRisk = risks.amount(total, "layers");
      writer.paragraph(page.text("The value at risk at {0} is {1}.",
          writer.quantity(page.subjectNumber("level"), Unit.SHARE), page.inWords(valueAtRisk)) + " " + source(page));
      List<Word> methods = risks.columns().subList(1, risks.columns().size());
      page.write(risks, methods.stream().map(Word::name).toList(), total::equals);
      writer.note(page.text("Percentile layers share each slice of the capital among all the outcomes that reach it."
          + " Co-VaR looks at the outcomes at the value at risk, and the other two at those from there on; co-TVaR adds"
          + " up to their mean loss.")
          + (valueAtRisk.error().isPresent() ? " " + page.text("± is one Monte Carlo standard error.") : ""));
      page.stack(page.text("The tail, shared by each method"), risks, risks.rows().subList(0, risks.rows().size() - 1),
          methods);
    });
  }

  private static String source(Page page) {
    String outcomes = page.writer().quantity(page.subjectNumber("outcomes"), Unit.COUNT);
    return switch (page.subject("source").name()) {
      case "paths" -> page.text("A loss is the shortfall from the planned result before tax in {0}, on each of {1}"
          + " simulated paths.", page.year(), outcomes);
      case "charges" -> page.text("The charges at the end of {0} are drawn {1} times as normal losses, under one"
          + " correlation matrix. That matrix gives exactly {2}, against an SCR of {3}.", page.year(), outcomes,
          amount(page, page.findings().name() + ".exact"), amount(page, "scr"));
      default -> page.text("The losses are the {0} outcomes of a table.", outcomes);
    };
  }

  private static String amount(Page page, String figure) {
    return page.writer().format(page.results().scenarios().get(0).value(figure, (int) page.subjectNumber("year")),
        ReportWriter.Style.MONEY);
  }
}
