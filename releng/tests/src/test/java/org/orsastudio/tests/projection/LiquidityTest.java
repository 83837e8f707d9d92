package org.orsastudio.tests.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.engine.Engine;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;
import org.orsastudio.tests.explain.Audit;

class LiquidityTest {

  private static final String INSURER = """
      study "Test" { valuation 2024-12-31 horizon 2 years currency MAD regime sbr }
      curve flat { flat_rate = 0% per year }
      company { tax_rate = 0%  overheads = 10 per year  fixed_dividend = 5  payables = [2024: 50, 2025: 30, 2026: 60] }
      portfolio assets {
        cash bank { value = 200 }
        bonds short { value = 100  term = 1 year  coupon = 4% per year  issuer_type = government }
        equity listed { value = 500  dividend_yield = 2% per year  liquid_share = 50% }
        property offices { value = 1000 }
      }
      book cover : summary {
        business = non_life  segment = motor_liability  best_estimate = 100  duration = 1 year
        premiums = 300 per year  claims = 220 per year  expenses = 45 per year
      }
      scenario run { in 2025: cover.claims = 1000 per year  in 2025: listed.price falls 40% }
      """;

  @TempDir
  Path folder;

  @Test
  void sortsEachFlowByItsSign() {
    Outcome outcome = new StudyFolder(folder).run(INSURER);
    assertThat(outcome.at("liquidity.liquid_assets", 0)).isCloseTo(200 + 100 + 250, within(1e-6));
    // premiums, coupon, dividends received and the bond; claims, expenses, overheads, dividend and payables settled
    assertThat(outcome.at("liquidity.cash_in", 1)).isCloseTo(300 + 4 + 10 + 100, within(1e-6));
    assertThat(outcome.at("liquidity.cash_out", 1)).isCloseTo(220 + 45 + 10 + 5 + 20, within(1e-6));
    assertThat(outcome.at("liquidity.liquid_assets", 1)).isCloseTo(200 + 414 - 300 + 250, within(1e-6));
    assertThat(outcome.at("liquidity.cover", 1)).isCloseTo((200 + 250 + 414) / 300.0, within(1e-9));
    // the payables now rise
    assertThat(outcome.at("liquidity.cash_in", 2)).isCloseTo(300 + 10 + 30, within(1e-6));
    assertThat(outcome.scenario("central").value("liquidity.cover", 0)).isEmpty();
  }

  @Test
  void fallsBelowOneWhenOnlyIlliquidAssetsCouldPay() {
    Outcome outcome = new StudyFolder(folder).run(INSURER);
    assertThat(outcome.in("run", "liquidity.cover", 1)).isCloseTo((200 + 150 + 414) / 1080.0, within(1e-9));
    assertThat(outcome.in("run", "liquidity.liquid_assets", 1)).isCloseTo(200 + 150 + 414 - 1080, within(1e-6));
  }

  @Test
  void everyFigureRecombinesFromItsFormula() {
    new StudyFolder(folder).run(INSURER);
    Audit.ofAllScenarios(new Engine(Plugins.catalog()).compile(folder.resolve("study.orsa"), List.of())).passes();
  }

  @Test
  void hasNoCoverWithoutPayments() {
    assertThat(new StudyFolder(folder).run(Studies.INVESTOR).scenario("central").value("liquidity.cover", 1)).isEmpty();
  }

  @Test
  void netCashIsWhatTheBankAccountGainsUnderReinsuranceAndTax() {
    Outcome outcome = new StudyFolder(folder).with("paid.csv", Studies.TRIANGLE).run(Studies.INVESTOR + """
        override tax_rate = 30%  override dividend = 50%  override receivables = 20 growing 10% per year
        book motor : non_life {
          segment = motor_liability  paid = triangle "paid.csv"  contracts = 100  frequency = 10% per year
          severity = 20  premium = 4  quota_share = 40%  reinsurance_commission = 20%
        }
        scenario storm { in 2026: motor.event_loss = 900 }
        """);
    for (String scenario : List.of("central", "storm")) {
      for (int year = 1; year <= 3; year++) {
        assertThat(outcome.in(scenario, "liquidity.net_cash", year)).isCloseTo(
            outcome.in(scenario, "assets.cash", year) - outcome.in(scenario, "assets.cash", year - 1), within(1e-9));
      }
    }
  }
}
