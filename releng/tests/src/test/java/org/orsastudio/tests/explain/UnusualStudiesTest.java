package org.orsastudio.tests.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.engine.Explainer;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.explain.Wording;
import org.orsastudio.tests.Studies;

/** The formulas that the examples do not reach recombine too. */
class UnusualStudiesTest {

  private static final String BOOK = """
      book %s : non_life {
        segment = %s  paid = %s  contracts = 100 growing 5%% per year  frequency = 20%% per year  severity = 9
        premium = 2.4  unearned = 30%%  claims_expenses = 4%%  administration_expenses = 6%%
        %s
      }
      """;
  private static final String TRIANGLE = "triangle \"paid.csv\"";

  @TempDir
  Path folder;

  private Plan compile(String regime, String rest) {
    Runs runs = new Runs(folder);
    runs.write("paid.csv", Studies.TRIANGLE);
    runs.write("increments.csv", "origin,1,2,3\n2022,100,50,30\n2023,110,45,\n2024,90,,\n");
    runs.write("premiums.csv", "origin,premium\n2022,230\n2023,235\n2024,240\n");
    runs.write("bonds.csv", """
        id,issuer,issuer_type,rating,nominal,coupon,maturity,clean_price,currency,coupons_per_year
        1,Utility,corporate,BBB,300,4%,2031-03-15,99,EUR,2
        2,Utility,corporate,unrated,100,5%,2025-08-01,100,EUR,4
        3,Mortgage bank,covered,AA,200,2%,2036-12-31,93,EUR,1
        4,Republic,other_government,BBB,250,6%,2029-06-30,102,USD,2
        """);
    return runs.compile("language 1 study \"Test\" { valuation 2024-12-31 horizon 3 years currency EUR regime " + regime
        + " }\n" + rest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"solvency2", "solvency2 at 2027-01-30", "sbr"})
  void foreignAndModelBondsOpeningTradesAnOverdraftAndBentCurves(String regime) {
    Plan plan = compile(regime, """
        curve euro { flat_rate = -0.4% per year  volatility_adjustment = 20bp  evolution = constant }
        curve dollar { flat_rate = 4% per year  currency = USD  credit_risk_adjustment = 10bp }
        currency USD { rate = 0.9 growing 2% per year }
        company {
          tax_rate = 25%  tax_losses = 40  dividend = 50%  opening_capital = -100  opening_rebalancing = 50%
          tier_1_debt = 900  tier_2_debt = 50  tier_3_debt = 20  debt_interest = 5% per year  intangibles = 30
          receivables = 25  equity_index = 110 growing 5% per year  equity_index_average = 100
        }
        portfolio assets {
          bonds lines from "bonds.csv"
          bonds model { value = 400  term = 4 years  issuer_type = corporate  rating = A }
          equity listed { value = 500 USD  growth = 4% per year  dividend_yield = 2% per year  issuer = "Utility"
            category = CATEGORY }
          property offices { value = 900  cost = 700  rental_yield = 4% per year  issuer = "Tower" }
          cash bank { value = 200 }
          target { lines 50%  model 20%  listed 30% }
        }
        scenario twist {
          in 2024: euro.shift_5y shifts +50bp  from 2025: euro.shift_2y shifts -30bp  from 2026: dollar rises 20%
          from 2025: lines.spread shifts +150bp  in 2025: USD.rate falls 15%
        }
        scenario ruin { in 2025: fixed_dividend = 5_000  in 2027: capital_injection = 6_000 }
        action retain when result < 0 { dividend = 0%  capital_injection = max(0, scr - own_funds) }
        """.replace("CATEGORY", regime.equals("sbr") ? "listed" : "type_2"));

    Audit.ofAllScenarios(plan).passes();
    assertThat(explain(plan, "other_liabilities.overdraft", "ruin", 2).value()).isPositive();
  }

  @Test
  void everyTreatyEveryReservingMethodAndAReplayedPath() {
    Audit.ofAllScenarios(compile("solvency2", """
        curve euro { flat_rate = 3% per year }
        company { tax_rate = 25% }
        portfolio assets { cash bank { value = 5_000 } }
        simulation { paths = 10  random costs moves fire.severity : lognormal { sd = 10% } }
        scenario drawn { path 7  in 2026: fire.outstanding rises 30%  in 2026: fire.event_loss = 400 }
        """
        + BOOK.formatted("fire", "fire_property", "incremental triangle \"increments.csv\"", """
            tail = 1.05  tail_years = 2 years  excluded_links = "2022:1"  region = western_europe
            large_frequency = 2% per year  large_threshold = 20  large_tail_index = 2.2
            excess_retention = 30  excess_limit = 100  excess_premium = 3%
            quota_share = 20%  past_quota_share = 10%  reinsurance_commission = 25%  reinsurance_collateral = 5
            catastrophe_retention = 50  catastrophe_limit = 150  catastrophe_premium = 2%
            stop_loss_retention = 90%  stop_loss_limit = 40%  stop_loss_premium = 2%
            earned_premium = 220  prior_earned_premium = 150  catastrophe.windstorm = 300""")
        + BOOK.formatted("abroad", "fire_property", TRIANGLE, """
            reserving_method = bornhuetter_ferguson  past_premiums = table "premiums.csv"  prior_loss_ratio = 75%
            region = southern_europe  quota_share = 50%  reinsurer_rating = A""")
        + BOOK.formatted("motor", "motor_liability", TRIANGLE,
            "insured.vehicles_high_limit = 100  insured.vehicles_low_limit = 40"))).passes();
  }

  @Test
  void aCompositeWithEnteredCapitalAndOwnNeeds() {
    Audit.ofAllScenarios(compile("solvency2", """
        curve euro { flat_rate = 2% per year }
        company { tax_rate = 25% }
        portfolio assets { cash bank { value = 9_000 } }
        assume volume = 100 growing 4% per year
        assume cushion = 2%
        book pensions : summary {
          business = life  segment = with_profit  best_estimate = 5_000 following volume  duration = 7.5 years
          premiums = 400 per year  claims = 300 per year  expenses = 20 per year
          discretionary_benefits = 600  capital_at_risk = 20_000
        }
        override scr.life = (3% + cushion) * book.pensions.value
        override scr.operational.cap = 10 * cushion
        riskmap { risk outage "Outage" { category operational  likelihood 2  impact 3 } }
        needs { measure = var  level = 99%  risk outage { loss = 50  correlation = 0.5 } }
        scenario rates { from 2025: euro shifts -100bp  from 2026: volume falls 10% }
        """ + BOOK.formatted("fire", "fire_property", TRIANGLE, ""))).passes();
  }

  @Test
  void aReserveLeadsToTheCellsOfItsTriangle() {
    Plan plan = compile("sbr", "curve euro { flat_rate = 0% per year } company { tax_rate = 0% }"
        + " portfolio assets { cash bank { value = 500 } }" + BOOK.formatted("fire", "fire_property", TRIANGLE, ""));

    // Next year's 80 are 30 on 2023 and 50 on 2024, whose ultimate is 100 × 1.5 × 1.2.
    Explanation nextYear = explain(plan, "book.fire.outstanding_claims", "central", 0).parts().get(0).explanation();
    Explanation ultimate = nextYear.parts().get(1).explanation().parts().get(0).explanation();
    Location cell = ultimate.parts().get(0).explanation().origin().orElseThrow().location();

    assertThat(nextYear.parts().stream().map(part -> Wording.value(part.explanation()))).containsExactly("30", "50");
    assertThat(ultimate.value()).isCloseTo(180, within(1e-9));
    assertThat(cell).isEqualTo(new Location(folder.resolve("paid.csv").toString(), 4, 2));
  }

  private static Explanation explain(Plan plan, String figure, String scenario, int year) {
    return new Explainer(plan, RunOptions.asDeclared()).explain(figure, scenario, year);
  }
}
