package org.orsastudio.book.creditor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.report.ReportWriter.Row;
import org.orsastudio.api.report.ReportWriter.Style;
import org.orsastudio.api.results.Findings;
import org.orsastudio.api.results.Results;

/** The risk budget by scenario, and the effect of each scenario on each entity's solvency. */
record BudgetPages(Findings found, Results results, ReportWriter writer) {

  void write() {
    List<Finding> totals = Finding.in(found, Sheet.BUDGET_TOTALS, writer);
    if (!totals.isEmpty()) {
      Finding.grouped(totals.stream(), "scope", "name")
          .forEach(periods -> writeBudget(periods.get(periods.size() - 1)));
      writer.note(writer.text("A scenario's budget is the greater, over the two levels, of the tolerated loss times its"
          + " probability. Only that scenario's drivers vary. The budget is an expected loss, and no capital buffer."));
      writeTogether(totals);
    }
    Finding.grouped(Finding.in(found, Sheet.SOLVENCY, writer).stream(), "scope", "name").forEach(this::writeSolvency);
    List<Finding> levels = Finding.in(found, Sheet.LEVELS, writer);
    writer.note(writer.text("The threshold is a ratio below {0}, and the alert one below {1}. An entity is projected"
        + " alone, with its share of the investments. A driver at its alert is held there over the plan. The margin's"
        + " yield is an allocation, so only a scenario that moves the curve shows the effect of rates.",
        levels.get(0).quantity("solvency_ratio"), levels.get(1).quantity("solvency_ratio")));
  }

  private void writeBudget(Finding total) {
    writer.heading(writer.text("{0}: risk budget over {1}", total.owner(), total.name("period")));
    Stream<Row> scenarios = Finding.in(found, Sheet.BUDGET, writer).stream()
        .filter(row -> Stream.of("scope", "name", "period").allMatch(key -> row.name(key).equals(total.name(key))))
        .map(row ->
            Row.of(row.label("scenario"), row.thousands("threshold_loss"), row.probability("threshold_probability"),
            row.thousands("alert_loss"), row.probability("alert_probability"), row.thousands("budget")));
    writer.table(
        heads("{0} thousands", "Loss at the threshold", "Probability", "Loss at the alert", "Probability", "Budget"),
        Stream.concat(scenarios, Stream.of(Row.total(writer.text("Total"), "", "", "", "", total.thousands("budget"))))
            .toList());
  }

  private void writeTogether(List<Finding> totals) {
    writer.heading(writer.text("All the risks together"));
    writer.table(List.of(writer.unit(), writer.text("Period"), writer.text("Margin"), writer.text("Threshold reached"),
            writer.text("Alert reached"), writer.text("Loss at {0}", totals.get(0).quantity("confidence"))),
        totals.stream().map(row -> Row.of(row.owner(), row.name("period"), row.format("margin", Style.AMOUNT),
            row.probability("threshold_probability"), row.probability("alert_probability"),
            row.format("value_at_risk", Style.AMOUNT))).toList());
    writer.note(writer.text("Drivers that each stay within their limit can breach it together. These probabilities and"
        + " the loss come from the same paths with every driver moving, so they do not add up over entities."));
  }

  private void writeSolvency(List<Finding> rows) {
    writer.heading(writer.text("{0}: solvency ratio by scenario", rows.get(0).owner()));
    writer.table(
        Stream.of(
            Stream.of(writer.text("Scenario")), IntStream.rangeClosed(0, results.horizon()).mapToObj(writer::year),
            Stream.of(writer.text("Own funds in {0}, {1}", writer.year(results.horizon()), writer.unit())),
            Stream.of(writer.text("Level reached"))).flatMap(Function.identity()).toList(),
        Finding.grouped(rows.stream(), "source", "scenario").stream().map(years -> new Row(
            Stream.of(Stream.of(scenario(years.get(0))),
                years.stream().map(year -> year.format("solvency_ratio", Style.PERCENT)),
                    Stream.of(years.get(years.size() - 1).format("own_funds", Style.AMOUNT), worst(years)))
                .flatMap(Function.identity()).toList(), false)).toList());
  }

  private String scenario(Finding row) {
    return row.name("source").equals(EntitySolvency.ALERT) ? writer.text("{0}, at its alert", row.label("scenario"))
        : writer.title(results.scenarios().stream().filter(scenario -> scenario.name().equals(row.name("scenario")))
            .findFirst().orElseThrow());
  }

  /** NaN compares as the highest, so a year without a ratio counts only if all are so. */
  private String worst(List<Finding> years) {
    Finding lowest = years.stream().min(Comparator.comparingDouble(year -> year.value("solvency_ratio"))).orElseThrow();
    return lowest.name("level").equals(EntitySolvency.WITHIN) ? writer.text("None") : lowest.label("level");
  }

  private List<String> heads(String... english) {
    return Arrays.stream(english).map(head -> writer.text(head, results.currency())).toList();
  }
}
