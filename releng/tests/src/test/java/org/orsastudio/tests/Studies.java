package org.orsastudio.tests;

/** Pieces of small studies. */
public final class Studies {

  /** On one line, so that what a test adds starts on line 2. */
  public static final String FRAME = "study \"Test\" { valuation 2024-12-31 horizon 3 years currency MAD regime sbr }"
      + " curve flat { flat_rate = 0% per year } company { tax_rate = 0% }\n";

  /** The frame with 1,000 of cash and 500 of shares, still on one line. */
  public static final String INVESTOR =
      FRAME.strip() + " portfolio assets { cash bank { value = 1000 } equity listed { value = 500 } }\n";

  /** Factors 1.5 and 1.2; reserves 30 and 80; payments of 80 next year and 30 the year after. */
  public static final String TRIANGLE = """
      origin,1,2,3
      2022,100,150,180
      2023,100,150,
      2024,100,,
      """;

  private Studies() {
  }
}
