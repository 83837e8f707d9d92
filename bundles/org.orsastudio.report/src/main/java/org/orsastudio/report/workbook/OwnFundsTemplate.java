package org.orsastudio.report.workbook;

import java.util.List;
import java.util.Map;

/** S.23.01, own funds. */
final class OwnFundsTemplate implements Template {

  private static final String TOTAL = "C0010";
  private static final String UNRESTRICTED = "C0020";
  private static final String RESTRICTED = "C0030";
  private static final String TIER_2 = "C0040";
  private static final String TIER_3 = "C0050";
  private static final String RESERVE = "C0060";
  private static final List<String> TIERS = List.of(UNRESTRICTED, RESTRICTED, TIER_2, TIER_3);

  @Override
  public String code() {
    return "S.23.01";
  }

  @Override
  public void fill(Cells cells) {
    double netAssets = cells.amount("net_assets");
    cells.set("R0700", RESERVE, netAssets);
    cells.set("R0760", RESERVE, netAssets);
    cells.set("R0130", UNRESTRICTED, netAssets);
    cells.set("R0140", RESTRICTED, cells.driver("company.tier_1_debt"));
    cells.set("R0140", TIER_2, cells.driver("company.tier_2_debt"));
    cells.set("R0140", TIER_3, cells.driver("company.tier_3_debt"));
    for (String tier : TIERS) {
      cells.total("R0290", tier, "R0130", "R0140");
      cells.total("R0500", tier, "R0290");
      if (!tier.equals(TIER_3)) {
        cells.total("R0510", tier, "R0290");
      }
    }
    double first = cells.amount("own_funds.tier_1");
    cells.set("R0540", UNRESTRICTED, netAssets);
    cells.set("R0540", RESTRICTED, first - netAssets);
    cells.set("R0540", TIER_2, cells.figure("own_funds.tier_2"));
    cells.set("R0540", TIER_3, cells.figure("own_funds.tier_3"));
    cells.figure("own_funds.for_mcr").ifPresent(eligible -> {
      cells.set("R0550", UNRESTRICTED, netAssets);
      cells.set("R0550", RESTRICTED, first - netAssets);
      cells.set("R0550", TIER_2, eligible - first);
    });
    for (String row : List.of("R0130", "R0140", "R0290", "R0500", "R0510", "R0540", "R0550")) {
      cells.set(row, TOTAL, TIERS.stream().flatMapToDouble(tier -> cells.get(row, tier).stream()).reduce(Double::sum));
    }
    Map.of("R0580", "scr", "R0600", "mcr", "R0620", "solvency_ratio", "R0640", "mcr_ratio")
        .forEach((row, figure) -> cells.set(row, TOTAL, cells.figure(figure)));
    cells.require("R0140", TOTAL, "other_liabilities.subordinated");
    cells.require("R0540", TOTAL, "own_funds");
  }
}
