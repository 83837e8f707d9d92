package org.orsastudio.fitting.series;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** Pieces of messages. */
public final class Words {

  private static final int MOST_LISTED = 5;

  private Words() {
  }

  /** To three significant digits. */
  public static String number(double value) {
    return new BigDecimal(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  public static String percent(double value) {
    return number(100 * value) + "%";
  }

  /** As in "1 date" and "2 dates". */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few items, and how many more there are. */
  public static String list(List<String> items) {
    String shown = String.join(", ", items.subList(0, Math.min(items.size(), MOST_LISTED)));
    return items.size() > MOST_LISTED ? shown + " and " + (items.size() - MOST_LISTED) + " more" : shown;
  }
}
