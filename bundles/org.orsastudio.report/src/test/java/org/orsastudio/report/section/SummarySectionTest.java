package org.orsastudio.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.report.SyntheticResults;

class SummarySectionTest {

  private final SyntheticResults results = SyntheticResults.of(3, 2, 1e6, "");

  @Test
  void exactlyOneHundredPercentPasses() {
    results.figuresOf(1, 3).put("solvency_ratio", 1.0);
    assertThat(verdict()).isEqualTo(new Paragraph(
        "In the central plan, the solvency ratio stays at or above 100% in every year. It stays at or above 100% in"
            + " each of the 2 scenarios. The lowest ratio is 100.0%, in 2027, in the scenario “Equity crash”.",
        Tone.GOOD));
  }

  @Test
  void aBreachAtTheValuationDateCounts() {
    results.figuresOf(0, 0).put("solvency_ratio", 0.9999);
    assertThat(verdict().tone()).isEqualTo(Tone.BAD);
    assertThat(verdict().text())
        .startsWith("The SCR is not covered at the valuation date: the solvency ratio is 99.9%")
        .endsWith("Its largest part is non-life underwriting risk, at MAD 492.4 million. The central plan stays at or"
            + " above 100% from 2025. Scenarios below 100% in a later year too: 0 of 2.");
  }

  @Test
  void aMissingRatioIsNotAPass() {
    results.figuresOf(2, 1).remove("solvency_ratio");
    assertThat(verdict().tone()).isEqualTo(Tone.CAUTION);
    assertThat(verdict().text()).contains("missing for at least one year in 1 of the 2 scenarios")
        .doesNotContain("each of the");
  }

  @Test
  void namesWhereTheMinimumIsBreached() {
    IntStream.range(0, 12).forEach(index -> results.figuresOf(index / 4, index % 4).put("mcr_ratio", 1.0));
    assertThat(minimumVerdict().tone()).isEqualTo(Tone.GOOD);
    results.figuresOf(1, 1).remove("mcr_ratio");
    assertThat(minimumVerdict().text()).contains("not established");
    results.figuresOf(2, 2).put("mcr_ratio", 0.99);
    assertThat(minimumVerdict()).isEqualTo(new Paragraph(
        "The minimum capital requirement (MCR) is breached in the scenario “Claims inflation”, first in 2026.",
        Tone.BAD));
  }

  private Paragraph minimumVerdict() {
    return CoverVerdict.of(ReportContext.of(results, Locale.ENGLISH), ReportContext.MCR_RATIO);
  }

  private Paragraph verdict() {
    return (Paragraph) new SummarySection().blocks(ReportContext.of(results, Locale.ENGLISH)).get(0);
  }
}
