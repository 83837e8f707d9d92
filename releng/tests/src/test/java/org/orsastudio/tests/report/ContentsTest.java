package org.orsastudio.tests.report;

import static java.util.Locale.ENGLISH;
import static java.util.Locale.FRENCH;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.results.Results;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** What the report says of small studies whose figures can be worked out by hand. */
class ContentsTest {

  /** Own funds of 1,500, and an SCR entered as 1,000. */
  private static final String INSURER = Studies.INVESTOR + "override scr = 1000\n";

  @TempDir
  Path folder;

  @Test
  void theSummarySaysWhenAndWhyOwnFundsFallShort() {
    assertThat(section("summary", INSURER + """
        scenario crash "Crash" { in 2025: listed.price falls 80%  in 2026: company.overheads = 300 per year }"""))
        .contains("The lowest ratio is 80.0%, in 2026, in the scenario “Crash”.", "fall MAD 200 short of the SCR",
            "The main cause, investment result, is MAD 400 worse than planned.",
            "Crash | 80.0% | 2026 | No, first in 2026 | Investment result: −400 / Own funds −700; SCR 0");
  }

  @Test
  void theCentralPlanIsComparedWithTheValuationDate() {
    assertThat(section("summary", INSURER + "override fixed_dividend = 200"))
        .contains("is below 100%, first in 2027", "The main cause, dividends paid, weighs MAD 600 since");
  }

  @Test
  void aRisingRequirementIsACauseToo() {
    assertThat(section("summary", Studies.INVESTOR + """
        assume charge = 1000 MAD  override scr.operational = charge  override bscr = 0
        scenario fraud "Fraud" { from 2026: charge rises 100%  in 2025: listed.price falls 10% }"""))
        .contains("Fraud | 72.5% | 2026 | No, first in 2026 | Operational risk, in the SCR: +1,000 / Own funds −50");
  }

  @Test
  void theSummarySaysWhereThePlanLeavesTheAppetite() {
    assertThat(section("summary", INSURER + """
        override fixed_dividend = 100  appetite { solvency_ratio >= 135% in every year }"""))
        .contains("“Solvency ratio ≥ 135% in every year” fails in the central plan, at worst with 120.0% in 2027.");
  }

  @Test
  void anInsurerThatIsShortIsNotToldToReleaseCapital() {
    String study = Studies.INVESTOR + "override scr = 2000  appetite { own_funds >= 1000 in every year }";
    assertThat(section("summary", study))
        .contains("ratio is 75.0%, and own funds fall MAD 500 short.", "does not restore the cover for good.");
    assertThat(section("appetite", study)).contains("no ground for releasing").doesNotContain("could be released");
  }

  @Test
  void stressesAndActionsAreInWords() {
    Results results = new StudyFolder(folder).run(INSURER + """
        scenario rate_shock { from 2025 to 2026: flat shifts -12.5bp  in 2025: listed.price falls 30.5% }
        action call_capital when solvency_ratio < 140% and assets > 1k { capital_injection = 0.5m }""").results();
    assertThat(Reading.whole(results, ENGLISH)).contains("From 2025 to 2026 | Flat curve: shift of −12.5 bp",
        "Call capital | Solvency ratio < 140% and Assets > 1,000 | Capital injection: set to 0.5 million",
        "Rate shock (2026)");
    assertThat(Reading.whole(results, FRENCH)).contains("En 2025 | Listed (cours) : baisse de 30,5 %",
        "Ratio de solvabilité < 140 % et Actif > 1 000", "décalage de −12,5 pb");
  }

  @Test
  void theChecklistShowsWhatIsLackingAndTheSectionsSaySo() {
    assertThat(Reading.whole(new StudyFolder(folder).run(INSURER + "scenario s { in 2025: listed.price falls 1% }")
        .results(), ENGLISH)).contains(
        "Guidelines 4 and 7 | 8 | In part | A sensitivity analysis; a reverse stress test",
        "Regulation, Art. 306(c) | – | Not supplied | The insurer’s own view of its needs",
        "Regulation, Art. 306(a) | – | Not supplied | The insurer’s commentary", "Art. 306(b) | A | Supplied",
        "The study declares no risks.", "This run simulates no path.", "The study states no risk appetite.",
        "The study runs no long-term climate scenario.", "The study quantifies no departure");
  }

  @Test
  void theSectionsComeInTheRequiredOrder() {
    assertThat(Reading.whole(new StudyFolder(folder).run(INSURER).results(), ENGLISH).lines()
        .filter(line -> line.matches("(\\d+|Appendix [A-Z])\\. .*"))).containsExactly(
        "1. Summary", "2. Risk profile and risk map", "3. Balance sheet and own funds", "4. SCR and MCR",
        "5. Departure from the standard formula", "6. Overall solvency needs", "7. The central plan",
        "8. Stress, sensitivity and reverse stress tests", "9. Simulation",
        "10. Risk appetite, limits and management actions", "11. Liquidity", "12. Long-term climate scenarios",
        "13. Checklist of required contents", "Appendix A. Methods", "Appendix B. Main assumptions",
        "Appendix C. Calibration", "Appendix D. Assumed and overridden parameters", "Appendix E. Modules not assessed",
        "Appendix F. Warnings", "Appendix G. Manifest of the run");
  }

  @Test
  void theAppendixShowsEnteredCapitalAndTheGapTableItsSource() {
    assertThat(Reading.whole(new StudyFolder(folder).run(Studies.INVESTOR + """
        override scr.operational = 12.5  needs { override scr.market.equity.shock[listed] = 40% source "Our fit" }""")
        .results(), FRENCH)).contains("Source : Our fit",
        "Risque opérationnel\nMontant saisi | 12,5 / Hypothèse, valeur modifiée · Fixé par l’étude");
  }

  @Test
  void liquidityIsShownUnderStress() {
    // 1,000 of cash pays 100 a year, or 400 under stress; the shares are not liquid
    assertThat(section("liquidity", Studies.FRAME + """
        portfolio assets { cash bank { value = 1000 } equity listed { value = 500 } target { bank 100% } }
        override scr = 1000  override overheads = 100 per year
        scenario strain "Strain" { from 2025: overheads = 400 per year }""")).contains(
        "Liquid assets | 1,000 | 900 | 800 | 700", "Liquidity cover | – | 1,000.0% | 900.0% | 800.0%",
        "Strain | −400 in 2025 | −200 in 2027 | 50.0% in 2027", "borrowing in the scenario “Strain”, first in 2027");
  }

  @Test
  void aClimatePathHasItsOwnSectionAndAShortHorizonIsSaid() {
    String study = INSURER + "scenario warm \"Warm\" { category climate  from 2025: listed.price falls 20% }";
    assertThat(section("climate", study)).contains("The study ends in 2027", "total to 2027 | 0 | −244");
    assertThat(section("checklist", study)).contains("In part | A second scenario; a long horizon");
  }

  @Test
  void anAssumptionKeepsItsCurrencyAndShowsItsTrend() {
    assertThat(Reading.whole(new StudyFolder(folder).run(Studies.FRAME + """
        currency EUR { rate = 10 }  portfolio assets { cash euros { value = 3m EUR  interest = 0% per year }
          cash bank { value = 1m } }
        override scr = 1m  override overheads = [100, 110, 121] * 1 MAD per year""").results(), ENGLISH))
        .contains("Value | 3m EUR", "Overheads | 100 MAD per year / 2027: 121 MAD per year");
  }

  private String section(String name, String study) {
    return Reading.section(new StudyFolder(folder).run(study).results(), name, ENGLISH);
  }
}
