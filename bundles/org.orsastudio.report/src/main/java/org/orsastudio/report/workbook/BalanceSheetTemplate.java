package org.orsastudio.report.workbook;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.results.Volume;

/** S.02.01, the balance sheet. */
final class BalanceSheetTemplate implements Template {

  private static final String VALUE = "C0010";
  private static final Set<String> HEALTH =
      Set.of("medical_expense", "income_protection", "workers_compensation", "non_proportional_health");

  /** The template's classes of business, with their rows. */
  private enum Group {
    NON_LIFE("R0290", "R0520", "R0540", "R0550"),
    HEALTH_LIKE_NON_LIFE("R0300", "R0560", "R0580", "R0590"),
    HEALTH_LIKE_LIFE("R0320", "R0610", "R0630", "R0640"),
    LIFE("R0330", "R0650", "R0670", "R0680"),
    LINKED("R0340", "R0690", "R0710", "R0720");

    private final String recoverables;
    private final String provisions;
    private final String bestEstimate;
    private final String riskMargin;

    Group(String recoverables, String provisions, String bestEstimate, String riskMargin) {
      this.recoverables = recoverables;
      this.provisions = provisions;
      this.bestEstimate = bestEstimate;
      this.riskMargin = riskMargin;
    }

    boolean holds(Volume volume) {
      return this == switch (volume.business()) {
        case NON_LIFE -> HEALTH.contains(volume.segment()) ? HEALTH_LIKE_NON_LIFE : NON_LIFE;
        case HEALTH_SIMILAR_TO_LIFE -> HEALTH_LIKE_LIFE;
        case LIFE -> volume.segment().equals("unit_linked") ? LINKED : LIFE;
      };
    }
  }

  @Override
  public String code() {
    return "S.02.01";
  }

  @Override
  public void fill(Cells cells) {
    Map.of("R0030", "assets.intangible", "R0080", "assets.property", "R0100", "assets.equity",
        "R0360", "assets.receivables", "R0410", "assets.cash", "R0780", "other_liabilities.deferred_tax",
        "R0800", "other_liabilities.overdraft", "R0840", "other_liabilities.payables",
        "R0870", "other_liabilities.subordinated")
        .forEach((row, figure) -> cells.set(row, VALUE, cells.figure(figure)));
    cells.bonds().forEach((category, value) -> {
      String row = Set.of(AssetLine.GOVERNMENT, AssetLine.OTHER_GOVERNMENT).contains(category) ? "R0140" : "R0150";
      cells.set(row, VALUE, cells.get(row, VALUE).orElse(0) + value);
    });
    provisions(cells);
    cells.total("R0130", VALUE, "R0140", "R0150");
    cells.total("R0070", VALUE, "R0080", "R0100", "R0130");
    cells.total("R0280", VALUE, "R0290", "R0300");
    cells.total("R0310", VALUE, "R0320", "R0330");
    cells.total("R0270", VALUE, "R0280", "R0310", "R0340");
    cells.total("R0510", VALUE, "R0520", "R0560");
    cells.total("R0600", VALUE, "R0610", "R0650");
    cells.total("R0850", VALUE, "R0870");
    // A plug-in's book need not say to which class it belongs.
    cells.setRemainder("R0420", VALUE, cells.amount("assets.reinsurance") - cells.get("R0270", VALUE).orElse(0));
    cells.setRemainder("R0880", VALUE, cells.amount("technical_provisions")
        - Stream.of(Group.values()).mapToDouble(group -> cells.get(group.provisions, VALUE).orElse(0)).sum());
    cells.total("R0500", VALUE, "R0030", "R0070", "R0270", "R0360", "R0410", "R0420");
    cells.total("R0900", VALUE, "R0510", "R0600", "R0690", "R0780", "R0800", "R0840", "R0850", "R0880");
    cells.set("R1000", VALUE, cells.get("R0500", VALUE).orElse(0) - cells.get("R0900", VALUE).orElse(0));
    cells.require("R0500", VALUE, "assets");
    cells.require("R1000", VALUE, "net_assets");
  }

  /** The risk margin is assessed for the whole insurer, and is shared here by the size of each best estimate. */
  private static void provisions(Cells cells) {
    for (Group group : Group.values()) {
      cells.set(group.bestEstimate, VALUE, cells.volume(Exposure.BEST_ESTIMATE, group::holds, Volume::gross));
      cells.set(group.recoverables, VALUE,
          cells.volume(Exposure.BEST_ESTIMATE, group::holds, volume -> volume.gross() - volume.net()));
    }
    List<Group> held =
        Stream.of(Group.values()).filter(group -> cells.get(group.bestEstimate, VALUE).isPresent()).toList();
    ToDoubleFunction<Group> size = group -> Math.abs(cells.get(group.bestEstimate, VALUE).orElseThrow());
    double total = held.stream().mapToDouble(size).sum();
    for (Group group : held) {
      double share = total > 0 ? size.applyAsDouble(group) / total : 1.0 / held.size();
      cells.figure("risk_margin").ifPresent(margin -> cells.set(group.riskMargin, VALUE, margin * share));
      cells.total(group.provisions, VALUE, group.bestEstimate, group.riskMargin);
    }
  }
}
