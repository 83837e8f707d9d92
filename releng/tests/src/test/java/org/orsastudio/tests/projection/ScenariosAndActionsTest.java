package org.orsastudio.tests.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.results.ActionTaken;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** How stresses compose and when actions fire, on 1,000 of cash and 500 of shares at zero rates. */
class ScenariosAndActionsTest {

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = new StudyFolder(path);
  }

  private static double[] years(Outcome outcome, String scenario, String figure) {
    return IntStream.rangeClosed(1, 3).mapToDouble(year -> outcome.in(scenario, figure, year)).toArray();
  }

  @Test
  void aStressAppliesInItsYearsAndAPriceFallLasts() {
    Outcome outcome = folder.run(Studies.INVESTOR + """
        company { overheads = 10 per year }
        scenario once { in 2026: overheads rises 50%  in 2026: listed.price falls 20% }
        scenario span { from 2025 to 2026: overheads shifts +5 per year  from 2026: listed.price falls 20% }
        """);

    assertThat(years(outcome, "once", "expenses")).containsExactly(10, 15, 10);
    assertThat(years(outcome, "span", "expenses")).containsExactly(15, 15, 10);
    assertThat(years(outcome, "once", "assets.equity")).containsExactly(new double[] {500, 400, 400}, within(1e-9));
    assertThat(years(outcome, "span", "assets.equity")).containsExactly(new double[] {500, 400, 320}, within(1e-9));
  }

  @Test
  void aSharedAncestorAppliesOnce() {
    Outcome outcome = folder.run(Studies.INVESTOR + """
        scenario crash { in 2025: listed.price falls 50% }
        scenario left extends crash { in 2025: listed.price falls 10% }
        scenario right extends crash { in 2026: listed.price falls 20% }
        scenario both extends left, right { }
        """);

    assertThat(years(outcome, "both", "assets.equity")).containsExactly(new double[] {225, 180, 180}, within(1e-9));
  }

  @Test
  void aStressOnAnAssumptionReachesWhatRefersToIt() {
    Outcome outcome = folder.run(Studies.INVESTOR + """
        assume inflation = 10% per year
        company { overheads = 100 per year growing inflation }
        scenario s { in 2026: inflation shifts +1000bp }
        """);

    assertThat(years(outcome, "s", "expenses")).containsExactly(new double[] {110, 132, 145.2}, within(1e-9));
  }

  @Test
  void anActionAppliesFromTheYearAfterItsConditionHolds() {
    Outcome outcome = folder.run(Studies.INVESTOR + """
        company { fixed_dividend = 10 }
        scenario crash { in 2025: listed.price falls 80% }
        action refill when net_assets < 1200 and result < 0 {
          capital_injection = 1500 - net_assets  fixed_dividend = 0
        }
        """);

    assertThat(years(outcome, "crash", "capital_raised")).containsExactly(new double[] {0, 410, 0}, within(1e-9));
    assertThat(years(outcome, "crash", "dividends")).containsExactly(10, 0, 10);
    assertThat(outcome.scenario("crash").actions()).extracting(ActionTaken::year).containsExactly(2);
    assertThat(outcome.scenario("central").actions()).isEmpty();
  }

  @Test
  void anActionCanLastAndCanFireOnTheOpeningFigures() {
    Outcome outcome = folder.run(Studies.INVESTOR
        + "action pay when net_assets >= 1500 for 2 years { fixed_dividend = 100 }");

    assertThat(years(outcome, "central", "dividends")).containsExactly(100, 100, 0);
  }

  @Test
  void aStressThatLeavesTheRangeIsRefusedWhereItIsWritten() {
    assertThat(folder.errors(Studies.INVESTOR + "scenario s { in 2026: listed.price falls 120% }"))
        .containsExactly("study.orsa:2:23: listed.price is -20% in 2026 of 's'; it must be at least 0%");
  }

  @Test
  void weightsMustAddUpInEveryScenario() {
    assertThat(folder.errors(Studies.FRAME + """
        portfolio p { cash bank { value = 1 } equity listed { value = 1 } target { bank 60% listed 40% } }
        scenario s { in 2026: listed.weight = 30% }
        """)).singleElement().asString()
        .endsWith("the target weights add up to 90% in 2026 of 's'; they must add up to 100%");
  }

  @Test
  void anActionCannotReadAModuleThatIsNotAssessed() {
    assertThat(folder.errors(Studies.INVESTOR + "action a when scr.life > 5 { dividend = 0 }"))
        .containsExactly("study.orsa:2:8: the action reads scr.life, which is not assessed");
  }

  @Test
  void aModuleWithoutInputsHasNoValue() {
    Outcome outcome = folder.run(Studies.INVESTOR);

    assertThat(outcome.scenario("central").value("scr.market.property", 0)).isEmpty();
    assertThat(outcome.results().notAssessed()).extracting(CapitalNode::figure)
        .contains("scr.market.property", "scr.non_life");
  }
}
