package org.orsastudio.tests.capital;

import static org.orsastudio.tests.capital.Cases.before;
import static org.orsastudio.tests.capital.Cases.check;
import static org.orsastudio.tests.capital.Cases.sbr;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.tests.Outcome;

/** Which own funds are eligible. The SCR is entered as 100 and the MCR as 40. */
class OwnFundsTest {

  @TempDir
  private Path path;

  @ParameterizedTest
  @CsvSource(textBlock = """
      # net assets, debt of tiers 1 to 3; eligible tiers 1 to 3, and for the MCR
      120, 20, 5,  10, 140, 5,  10, 145
      120, 45, 10, 30, 150, 25, 15, 158
      120, 0,  42, 30, 120, 42, 8,  128
      120, 0,  70, 30, 120, 50, 0,  128
      -10, 20, 0,  0,  -10, 20, 0,  -2
      """)
  void tiersCountWithinTheirLimits(
      int netAssets, int firstDebt, int secondDebt, int thirdDebt, int first, int second, int third, int forMinimum) {
    Outcome outcome = Cases.folder(path).run(before("0%") + "override scr = 100 override mcr = 40"
        + " portfolio assets { cash bank { value = " + (netAssets + firstDebt + secondDebt + thirdDebt) + " } }"
        + " company { tier_1_debt = " + firstDebt + " tier_2_debt = " + secondDebt + " tier_3_debt = " + thirdDebt
        + " }");

    check(outcome, "net_assets", netAssets);
    check(outcome, "own_funds.tier_1", first);
    check(outcome, "own_funds.tier_2", second);
    check(outcome, "own_funds.tier_3", third);
    check(outcome, "solvency_ratio", (first + second + third) / 100.0);
    check(outcome, "mcr_ratio", forMinimum / 40.0);
  }

  @ParameterizedTest
  @CsvSource(textBlock = """
      # cost of assets worth 200, debt; categories 1 and 2
      190, 15, 175, 25
      150, 15, 135, 30
      220, 15, 185, 15
      """)
  void sbrCountsGainsAndDebtForThirtyPerCentAtMost(int cost, int debt, int first, int second) {
    Outcome outcome = Cases.folder(path).run(sbr("0%") + "override scr = 100 company { tier_2_debt = " + debt + " }"
        + " portfolio assets { cash bank { value = 0 } property offices { value = 200 cost = " + cost + " } }");

    check(outcome, "own_funds.category_1", first);
    check(outcome, "own_funds", first + second);
  }
}
