package org.orsastudio.report.workbook;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.results.Volume;

/** S.28.01, the MCR. As in its formula, each volume has a floor of zero. */
final class MinimumTemplate implements Template {

  /** In the template's order, from R0020. */
  private static final List<String> SEGMENTS = List.of("medical_expense", "income_protection", "workers_compensation",
      "motor_liability", "other_motor", "marine_aviation_transport", "fire_property", "general_liability",
      "credit_suretyship", "legal_expenses", "assistance", "miscellaneous", "non_proportional_health",
      "non_proportional_casualty", "non_proportional_marine", "non_proportional_property");

  @Override
  public String code() {
    return "S.28.01";
  }

  @Override
  public void fill(Cells cells) {
    cells.set("R0010", "C0010", cells.figure("mcr.linear_non_life"));
    for (String segment : SEGMENTS) {
      String row = String.format(Locale.ROOT, "R%04d", 20 + 10 * SEGMENTS.indexOf(segment));
      Predicate<Volume> books = volume -> !volume.business().isLife() && volume.segment().equals(segment);
      floored(cells, row, "C0020", cells.volume(Exposure.BEST_ESTIMATE, books, Volume::net));
      floored(cells, row, "C0030", cells.volume(Exposure.WRITTEN_PREMIUM, books, Volume::net));
    }
    cells.set("R0200", "C0040", cells.figure("mcr.linear_life"));
    Map.of("R0210", "with_profit", "R0230", "unit_linked", "R0240", "other_life").forEach((row, segment) -> {
      Predicate<Volume> books = volume -> volume.business().isLife() && volume.segment().equals(segment);
      double discretionary = cells.volume(Exposure.DISCRETIONARY_BENEFITS, books, Volume::net).orElse(0);
      cells.volume(Exposure.BEST_ESTIMATE, books, Volume::net)
          .ifPresent(whole -> cells.set(row, "C0050", Math.max(0, whole - discretionary)));
    });
    floored(cells, "R0220", "C0050", cells.volume(Exposure.DISCRETIONARY_BENEFITS, volume -> true, Volume::net));
    floored(cells, "R0250", "C0060", cells.volume(Exposure.CAPITAL_AT_RISK, volume -> true, Volume::net));
    Map.of("R0300", "mcr.linear", "R0310", "scr", "R0320", "mcr.cap", "R0330", "mcr.floor", "R0340", "mcr.combined",
        "R0350", "mcr.absolute_floor", "R0400", "mcr")
        .forEach((row, figure) -> cells.set(row, "C0070", cells.figure(figure)));
  }

  private static void floored(Cells cells, String row, String column, OptionalDouble volume) {
    volume.ifPresent(amount -> cells.set(row, column, Math.max(0, amount)));
  }
}
