package org.orsastudio.tests.creditor;

/** Creditor books small enough to work out by hand. */
final class SmallBooks {
  /** Premium 120,000, claims 20,000, commission 48,000 and expenses 5,000 a year. */
  static final String DEATH = """
      book death : creditor {
        cover = death  country = FR  exposure = 1000  financed_amount = 10_000  premium_rate = 1.2% per year
        frequency = 0.4% per year  outstanding_balance = 5000  unit_cost = 5 per year
        unearned_ratio = 50%  reserve_ratio = 25%  yield = 0% per year
      }
      """;
  /** Premium 60,000, claims 21,000, commission 24,000 and expenses 2,500 a year. */
  static final String SICKNESS = """
      book sickness : creditor {
        cover = disability  country = FR  exposure = death.exposure * 50%  financed_amount = 10_000
        premium_rate = 1.2% per year  frequency = 1% per year  instalment = 200  months_paid = 21
        unit_cost = 5 per year  unearned_ratio = 100%  reserve_ratio = 100%  yield = 0% per year
      }
      """;
  static final String TERMS = "assume lapse = 10% per year  assume distribution_commission = 40%\n";
  static final String TREATY = """
      assume quota_share = 50%  assume administration_loading = 2%  assume reinsurer_fee = 3%
      assume profit_share = 80%  assume reinsurer_rating = A
      """;

  private SmallBooks() {
  }

  /** On one line. Rates are nil, and so is tax. */
  static String frame(String regime, double cash) {
    return "study \"Test\" { valuation 2024-12-31 horizon 3 years currency EUR regime " + regime + " }"
        + " curve flat { flat_rate = 0% per year } company { tax_rate = 0% }"
        + " portfolio assets { cash bank { value = " + (long) cash + " issuer = \"Bank\" rating = AA } } " + TERMS;
  }

  static String study(String... parts) {
    return frame("solvency2", 500_000) + String.join("", parts);
  }
}
