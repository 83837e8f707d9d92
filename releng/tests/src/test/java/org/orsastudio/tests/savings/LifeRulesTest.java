package org.orsastudio.tests.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orsastudio.tests.savings.Savings.CASH;
import static org.orsastudio.tests.savings.Savings.CERTAIN;
import static org.orsastudio.tests.savings.Savings.book;
import static org.orsastudio.tests.savings.Savings.check;
import static org.orsastudio.tests.savings.Savings.frame;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** Morocco's flat-rate margin and investment limits, and shocks on a book with two sorts of business. */
class LifeRulesTest {

  private static final String BOOK = book("1000", "guaranteed_rate = 0% per year death_benefit = 300%" + CERTAIN);

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Savings.folder(path, new TwoLineBook());
  }

  @Test
  void theMarginIsRegimeData() {
    String study = frame("sbr", 1, "3%") + CASH + BOOK;
    check(folder.run(study).at("solvency_margin", 0), 50 + 6);
    check(folder.run(study + "override solvency_margin.on_reserve[other_life, factor] = 4%").at("solvency_margin", 0),
        46);
  }

  @Test
  void atItsReinsuranceFloorTheMarginIsThePublishedCapital() {
    Outcome outcome = folder.run(frame("sbr", 1, "0%") + CASH + "book both : two_lines { }");
    assertThat(outcome.at("solvency_margin.on_reserve", 0)).isCloseTo(72_316_800, within(1.0));
    check(outcome.at("solvency_margin.on_sum_at_risk", 0), 0.003 * 0.5 * 1e9);
  }

  @Test
  void theLimitsAddUpWhatLiesOutsideThem() {
    Outcome outcome = folder.run(frame("sbr", 1, "3%") + BOOK + """
        currency EUR { rate = 10 }
        portfolio assets {
          bonds state { value = 200 term = 5 years issuer_type = government }
          bonds firms { value = 120 term = 5 years issuer_type = corporate }
          property offices { value = 400 }
          equity listed { value = 8 EUR }
          cash bank { value = 200 }
        }""");
    check(outcome.at("investment_limits.government", 0), 0.2);
    check(outcome.at("investment_limits.equity", 0), 0.08);
    check(outcome.at("investment_limits", 0), (300 - 200) + (400 - 300) + (80 - 50));
  }

  @Test
  void aMisspeltClassIsRefused() {
    assertThat(
        folder.errors(frame("sbr", 1, "3%") + CASH + BOOK + "override investment_limits.most = grid { equty: 5% }"))
        .singleElement().asString().contains("no class of investment is called 'equty'");
  }

  @Test
  void eachModuleShocksItsOwnLines() {
    String study = CASH + "book both : two_lines { }";
    Outcome apart = folder.run(frame("solvency2", 1, "0%") + study);
    check(apart.at("scr.life.mortality", 0), 150);
    check(apart.at("scr.health.similar_to_life.mortality", 0), 60);
    check(folder.run(frame("sbr", 1, "0%") + study).at("scr.life.mortality", 0), 420);
  }
}
