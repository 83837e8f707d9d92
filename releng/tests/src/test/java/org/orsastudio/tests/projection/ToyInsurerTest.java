package org.orsastudio.tests.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/**
 * A two-year insurer under SBR, worked out here from the method's formulas with no code of the product, and compared
 * figure by figure. On its flat 4% curve every discount factor is a power of V.
 */
class ToyInsurerTest {

  private static final double V = 1 / 1.04;
  private static final double TAX = 0.3;
  private static final double CEDED = 0.2;
  /** The triangle's factors 1.5 and 1.2 pay 1/1.8, then 0.5/1.8, then 0.3/1.8 of an accident year. */
  private static final double[] PATTERN = {1 / 1.8, 0.5 / 1.8, 0.3 / 1.8};
  private static final double[] UP = {0.28, 0.30, 0.31};
  private static final double[] DOWN = {0.34, 0.37, 0.38};

  private static final String STUDY = """
      study "Toy" { valuation 2024-12-31  horizon 2 years  currency MAD  regime sbr }
      curve flat { flat_rate = 4% per year }
      company { tax_rate = 30%  dividend = 50%  overheads = 5 per year }
      portfolio assets {
        bonds state from "bonds.csv" { reinvestment_term = 3 years }
        equity listed { value = 100  cost = 80  growth = 5% per year  dividend_yield = 2% per year }
        target { state 80%  listed 20% }
      }
      book motor : non_life {
        segment = motor_liability  paid = triangle "paid.csv"
        contracts = 100 growing 10% per year  frequency = 20% per year  severity = 9  premium = 3  unearned = 40%
        acquisition_expenses = 10%  administration_expenses = 5%  claims_expenses = 4%
        quota_share = 20%  reinsurance_commission = 15%  reinsurer_rating = A
      }
      """;

  /** Gross claims due at the end of the next three years, on accidents that have occurred. */
  private double[] due = {80, 30, 0};
  /** The nominal of the 4% bonds that mature in one, two and three years. All of them stand at par. */
  private double[] bonds = {0, 0, 400};
  private double equity = 100;
  private double equityCost = 80;
  private double contracts = 100;
  private double earned = 300;
  private double untaxed;
  private final Map<String, Double> now = new LinkedHashMap<>();

  @Test
  void matchesFigureByFigure(@TempDir Path folder) {
    Outcome outcome = new StudyFolder(folder).with("paid.csv", Studies.TRIANGLE).with("bonds.csv", """
        id,issuer,issuer_type,nominal,coupon,maturity,market_value
        T1,Treasury,government,400,4%,2027-12-31,400
        """).run(STUDY);

    valueProvisions();
    untaxed = untaxedGains();
    for (int year = 0; year <= 2; year++) {
      if (year > 0) {
        liveOneYear();
      }
      closeBalanceSheet();
      assessCapital();
      for (Map.Entry<String, Double> expected : now.entrySet()) {
        assertThat(outcome.at(expected.getKey(), year)).as("%s in year %d", expected.getKey(), year)
            .isCloseTo(expected.getValue(), within(1e-9));
      }
    }
    assertThat(now).hasSizeGreaterThan(35);
  }

  private double unearnedPremium() {
    return 0.4 * contracts * 3;
  }

  /** Claims to come on the cover already sold: 40% of the contracts, each costing 20% × 9. */
  private double[] unexpired() {
    return Arrays.stream(PATTERN).map(share -> share * 0.4 * contracts * 1.8).toArray();
  }

  private static double present(double[] flows, IntToDoubleFunction rate) {
    return IntStream.range(0, 3).mapToDouble(k -> flows[k] / Math.pow(1 + rate.applyAsDouble(k), k + 1)).sum();
  }

  private double[] netOutflows() {
    double[] flows = IntStream.range(0, 3).mapToDouble(k -> (due[k] + unexpired()[k]) * (1.04 - CEDED)).toArray();
    flows[0] += unearnedPremium() * (0.05 + CEDED * 0.85);
    return flows;
  }

  private void valueProvisions() {
    double claims = present(due, k -> 0.04);
    double premiums = present(unexpired(), k -> 0.04);
    double expenses = 0.04 * (claims + premiums) + 0.05 * unearnedPremium() * V;
    double reinsurance = CEDED * (claims + premiums - 0.85 * unearnedPremium() * V);
    now.put("best_estimate.claims", claims);
    now.put("best_estimate.premiums", premiums);
    now.put("best_estimate.expenses", expenses);
    now.put("best_estimate", claims + premiums + expenses);
    now.put("assets.reinsurance", reinsurance);
    now.put("risk_margin", 0.08 * (claims + premiums + expenses - reinsurance));
    now.put("technical_provisions", now.get("best_estimate") + now.get("risk_margin"));
  }

  private double untaxedGains() {
    double taxProvisions = (due[0] + due[1] + due[2]) * (1.04 - CEDED) + unearnedPremium() * (1 - CEDED);
    return equity - equityCost + taxProvisions - (now.get("technical_provisions") - now.get("assets.reinsurance"));
  }

  private void liveOneYear() {
    Map<String, Double> before = new HashMap<>(now);
    double broughtForward = unearnedPremium();
    double cost = 1.8 * (0.4 * contracts + 0.6 * 1.1 * contracts);
    contracts *= 1.1;
    double written = 3 * contracts;
    earned = broughtForward + 0.6 * written;
    double paid = due[0] + cost * PATTERN[0];
    due = new double[] {due[1] + cost * PATTERN[1], due[2] + cost * PATTERN[2], 0};
    double expenses = 0.10 * written + 0.05 * earned + 0.04 * paid + 5;
    double fromReinsurer = CEDED * (paid - 0.85 * earned);
    double income = 0.04 * (bonds[0] + bonds[1] + bonds[2]) + 0.02 * equity;
    double gains = 0.05 * equity;
    double redeemed = bonds[0];
    equity += gains;
    bonds = new double[] {bonds[1], bonds[2], 0};
    valueProvisions();

    double provisionsChange = now.get("technical_provisions") - before.get("technical_provisions");
    double reinsuranceResult = fromReinsurer + now.get("assets.reinsurance") - before.get("assets.reinsurance");
    double technical = written - paid - expenses - provisionsChange + reinsuranceResult;
    double beforeTax = technical + income + gains;
    double taxPaid = TAX * (beforeTax - (untaxedGains() - untaxed));
    untaxed = untaxedGains();
    double dividends = 0.5 * (1 - TAX) * beforeTax;
    now.putAll(Map.of("premiums", written, "claims", paid, "expenses", expenses, "provisions_change", provisionsChange,
        "reinsurance_result", reinsuranceResult, "technical_result", technical, "investment_income", income,
        "investment_gains", gains, "result_before_tax", beforeTax, "tax.current", taxPaid));
    now.putAll(Map.of("tax", TAX * beforeTax, "result", (1 - TAX) * beforeTax, "dividends", dividends));

    double cash = written - paid - expenses + fromReinsurer + income + redeemed - taxPaid - dividends;
    double invested = cash + equity + bonds[0] + bonds[1];
    // The year brings cash, so both classes are bought and no gain is realised.
    assertThat(0.2 * invested).isGreaterThan(equity);
    equityCost += 0.2 * invested - equity;
    equity = 0.2 * invested;
    bonds[2] = 0.8 * invested - bonds[0] - bonds[1];
  }

  private void closeBalanceSheet() {
    now.put("assets.bonds", bonds[0] + bonds[1] + bonds[2]);
    now.put("assets.equity", equity);
    now.put("assets", now.get("assets.bonds") + equity + now.get("assets.reinsurance"));
    now.put("other_liabilities", TAX * untaxed);
    now.put("net_assets", now.get("assets") - now.get("technical_provisions") - TAX * untaxed);
  }

  private double netAssetsOn(IntToDoubleFunction rate) {
    double[] receipts = IntStream.range(0, 3).mapToDouble(k -> bonds[k] + 0.04 * Arrays.stream(bonds, k, 3).sum())
        .toArray();
    return present(receipts, rate) - present(netOutflows(), rate);
  }

  private static double combine(double first, double second, double correlation) {
    return Math.sqrt(first * first + 2 * correlation * first * second + second * second);
  }

  private void assessCapital() {
    double base = netAssetsOn(k -> 0.04);
    double interest =
        Math.max(base - netAssetsOn(k -> 0.04 * (1 + UP[k])), base - netAssetsOn(k -> 0.04 * (1 - DOWN[k])));
    double market = combine(interest, 0.28 * equity, 0.25);
    double premium = 3 * 0.07 * (1 - CEDED) * (earned + unearnedPremium());
    double reserve = 3 * 0.085 * (1.04 - CEDED) * now.get("best_estimate.claims");
    double nonLife = combine(premium, reserve, 0.5);
    double gross = combine(premium / (1 - CEDED), 3 * 0.085 * 1.04 * now.get("best_estimate.claims"), 0.5);
    // For one name the variance of default is p(1 - p) × loss², and its root is under 7% of the loss.
    double counterparty = 3 * Math.sqrt(0.0005 * 0.9995) * 0.5
        * (now.get("assets.reinsurance") + 0.5 * (gross - nonLife));
    double basic = Math.sqrt(market * market + nonLife * nonLife + counterparty * counterparty
        + 2 * (0.25 * market * nonLife + 0.25 * market * counterparty + 0.5 * nonLife * counterparty));
    double absorbed = Math.min(TAX * untaxed, TAX * 1.3 * basic);
    double requirement = 1.3 * basic - absorbed;
    double revaluation = (1 - TAX) * untaxed;
    double ownFunds = now.get("net_assets") - revaluation + Math.min(revaluation, 0.3 * requirement);
    now.putAll(Map.of("scr.market.interest", interest, "scr.market.equity", 0.28 * equity, "scr.market", market,
        "scr.non_life.premium", premium, "scr.non_life.reserve", reserve, "scr.non_life", nonLife,
        "scr.default", counterparty, "bscr", basic, "scr.operational", 0.3 * basic, "scr.lac_deferred_taxes",
            -absorbed));
    now.putAll(Map.of("scr", requirement, "own_funds", ownFunds, "solvency_ratio", ownFunds / requirement));
  }
}
