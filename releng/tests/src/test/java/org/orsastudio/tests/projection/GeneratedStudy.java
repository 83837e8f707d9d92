package org.orsastudio.tests.projection;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Random;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** A random but valid study, with every feature that moves cash or value switched on or off at random. */
final class GeneratedStudy {

  private final Random random;
  private final StudyFolder folder;
  private final int horizon;
  private final boolean european;

  GeneratedStudy(long seed, Path path) {
    random = new Random(seed);
    folder = new StudyFolder(path);
    horizon = 1 + random.nextInt(7);
    european = random.nextBoolean();
  }

  Outcome run() {
    folder.with("bonds.csv", bonds()).with("paid.csv", triangle()).with("curve.csv",
        "maturity,zero_rate\n1," + percent(-1, 5) + "\n5," + percent(0, 5) + "\n30," + percent(1, 5) + "\n");
    int weight = random.nextInt(101);
    return folder.run("""
        study "Generated" { valuation 2025-%s horizon %d years currency EUR regime %s }
        curve euro from "curve.csv" { evolution = %s volatility_adjustment = %s }
        curve dollar { currency = USD flat_rate = %s per year }
        currency USD { rate = 0.9 growing %s per year }
        """.formatted(random.nextBoolean() ? "12-31" : "06-30", horizon, european ? "solvency2" : "sbr",
            random.nextBoolean() ? "forward" : "constant", percent(0, 0.4), percent(-1, 6), percent(-5, 5))
        + company() + """
        portfolio assets {
          bonds fixed from "bonds.csv" { reinvestment_term = %d years }
          equity shares { value = %s USD cost = %s category = %s growth = %s per year dividend_yield = %s per year }
          property offices { value = %s rental_yield = %s per year }
          cash bank { value = %s }
          %s
        }
        """.formatted(1 + random.nextInt(9), amount(0, 3000), amount(0, 3000), european ? "type_1" : "listed",
            percent(-5, 9), percent(0, 5), amount(0, 900), percent(0, 6), amount(0, 500),
            random.nextInt(4) == 0 ? "" : "target { fixed " + weight + "% shares " + (100 - weight) + "% }")
        + book() + scenarios());
  }

  private String company() {
    return "company { tax_rate = " + percent(0, 45) + " dividend = " + percent(0, 100) + " symmetric_adjustment = 0%"
        + maybe(" tax_losses = " + amount(0, 900)) + maybe(" fixed_dividend = " + amount(0, 300))
        + maybe(" overheads = " + amount(0, 400) + " per year") + maybe(" investment_expenses = 0.3% per year")
        + maybe(" payables = " + amount(0, 500) + " growing 9% per year")
        + maybe(" receivables = " + amount(0, 500) + " growing -7% per year")
            + maybe(" intangibles = [2025: 50, 2027: 20]")
        + maybe(" tier_2_debt = [2025: 400, 2027: 0] debt_interest = 6% per year") + " }\n";
  }

  private String book() {
    return "book motor : non_life { segment = motor_liability paid = triangle \"paid.csv\""
        + " contracts = " + amount(1, 900) + " growing " + percent(-20, 20) + " per year frequency = " + percent(1, 30)
        + " per year severity = " + amount(1, 40) + " growing 3% per year unearned = " + percent(0, 60)
        + (random.nextBoolean() ? " premium = " + amount(1, 9) : " priced_loss_ratio = " + percent(50, 130))
        + " acquisition_expenses = " + percent(0, 20) + " administration_expenses = " + percent(0, 9)
        + " claims_expenses = " + percent(0, 9)
        + maybe(" quota_share = [2025: " + percent(0, 90) + ", 2027: " + percent(0, 90)
            + "] reinsurance_commission = 20%")
        + maybe(" stop_loss_retention = " + percent(40, 110) + " stop_loss_limit = 40% stop_loss_premium = 3%")
        + maybe(" catastrophe_retention = 50 catastrophe_limit = 300 catastrophe_premium = 2%") + " }\n"
        + maybe("book other : summary { business = non_life segment = fire_property duration = 2.5 years"
            + " best_estimate = 300 growing 4% per year premiums = 200 per year"
            + " claims = 150 per year expenses = 0 }\n");
  }

  private String scenarios() {
    return "scenario market { " + span() + "shares.price falls " + percent(0, 100) + " " + span() + "euro shifts "
        + percent(-3, 4) + " " + span() + "fixed.spread shifts " + percent(0, 5) + " " + span() + "USD.rate rises "
        + percent(0, 40) + " }\n"
        + "scenario both extends market { " + span() + "motor.outstanding rises " + percent(0, 80) + " " + span()
        + "motor.severity rises " + percent(0, 200) + " " + span() + "motor.event_loss = " + amount(0, 9000) + " }\n"
        + maybe("action rescue when solvency_ratio < 150% { capital_injection = 150% * scr - own_funds dividend = 0 }");
  }

  private String bonds() {
    StringBuilder table = new StringBuilder(
        "id,issuer,issuer_type,rating,currency,nominal,coupon,coupons_per_year,maturity,clean_price,cost\n");
    for (int line = random.nextInt(6); line >= 0; line--) {
      table.append(String.join(",", "B" + line, "Issuer " + random.nextInt(3),
          random.nextBoolean() ? "government" : "corporate", "BBB", random.nextInt(4) == 0 ? "USD" : "EUR",
          amount(100, 900), percent(0, 7), random.nextBoolean() ? "1" : "2",
          LocalDate.of(2026, 12, 31).plusDays(random.nextInt(4) == 0 ? 0 : random.nextInt(5000)).toString(),
          amount(90, 110), amount(100, 900))).append('\n');
    }
    return table.toString();
  }

  private String triangle() {
    StringBuilder table = new StringBuilder("origin,development,cumulative\n");
    int origins = 2 + random.nextInt(6);
    for (int origin = 0; origin < origins; origin++) {
      int paid = 100;
      for (int development = 1; development <= origins - origin; development++) {
        paid += random.nextInt(300) / development - 5;
        table.append(2026 - origins + origin).append(',').append(development).append(',').append(paid).append('\n');
      }
    }
    return table.toString();
  }

  private String span() {
    return (random.nextBoolean() ? "in " : "from ") + (2025 + random.nextInt(horizon + 1)) + ": ";
  }

  private String maybe(String text) {
    return random.nextBoolean() ? text : "";
  }

  private String percent(double lowest, double highest) {
    return amount(lowest, highest) + "%";
  }

  private String amount(double lowest, double highest) {
    return String.format(Locale.ROOT, "%.2f", lowest + random.nextDouble() * (highest - lowest));
  }
}
