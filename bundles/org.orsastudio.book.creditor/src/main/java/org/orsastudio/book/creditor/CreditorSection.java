package org.orsastudio.book.creditor;

import java.util.List;
import org.orsastudio.api.report.ReportSection;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.results.Findings;
import org.orsastudio.api.results.Results;
import org.osgi.service.component.annotations.Component;

/** The report's section on creditor books. It bears the analysis's name, and so replaces its plain tables. */
@Component(service = ReportSection.class)
public final class CreditorSection implements ReportSection {
  @Override
  public String name() {
    return LimitsKind.NAME;
  }

  @Override
  public String title() {
    return "Creditor insurance";
  }

  @Override
  public void write(Results results, ReportWriter writer) {
    new MarginPages(results, writer).write();
    List<Findings> analyses = results.findings().stream().filter(found -> found.kind().equals(LimitsKind.NAME))
        .toList();
    for (Findings found : analyses) {
      writer.heading(found.title());
      new LimitPages(found, results.currency(), writer).write();
      new BudgetPages(found, results, writer).write();
    }
  }
}
