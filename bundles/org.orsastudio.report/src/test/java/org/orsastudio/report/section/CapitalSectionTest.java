package org.orsastudio.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.birt.content.Table;
import org.orsastudio.report.SyntheticResults;

/** A tree as deep as Solvency II's. */
class CapitalSectionTest {

  private final ReportContext report = ReportContext.of(SyntheticResults.typical().withModules(
      new CapitalNode("scr.wide", "Wide", Optional.empty(), IntStream.range(0, 12).mapToObj(index -> new CapitalNode(
          "scr.wide.p" + index, "P" + index, Optional.of("no input").filter(reason -> index >= 9), List.of()))
          .toList())), Locale.ENGLISH);

  @Test
  void stopsAtTheRiskModulesAndThenGivesEachATable() {
    List<List<String>> tables = new CapitalSection().blocks(report).stream().filter(Table.class::isInstance)
        .map(table -> ((Table) table).rows().stream().map(row -> row.cells().get(0).text()).toList()).toList();
    assertThat(tables.stream().map(labels -> labels.get(0)))
        .containsExactly("Solvency capital requirement (SCR)", "Market risk", "Non-life underwriting risk", "Wide",
            "Minimum capital requirement (MCR)");
    assertThat(tables.get(0)).contains("Market risk", "Not assessed: Life underwriting risk").doesNotContain("Equity");
    assertThat(tables.get(3)).endsWith("P8", "Not assessed: P9; P10; P11");
  }

  @Test
  void theCaveatCountsThePartsThatAreNotAssessed() {
    assertThat(Caveat.of(report).orElseThrow().text()).contains(
        "Market risk › Currency; Life underwriting risk; Non-life underwriting risk › Catastrophe;"
            + " Wide (3 of its parts).");
  }
}
