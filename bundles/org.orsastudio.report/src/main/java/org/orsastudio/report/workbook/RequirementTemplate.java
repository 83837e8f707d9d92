package org.orsastudio.report.workbook;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.Volume;

/** S.25.01, the SCR by the standard formula. */
final class RequirementTemplate implements Template {

  private static final String NET = "C0030";
  private static final String GROSS = "C0040";
  private static final String VALUE = "C0100";
  private static final String BASIC = "bscr";
  /** The row, with no code, of the modules that a user's regime adds. */
  private static final String OTHER = "other";
  private static final Map<String, String> MODULES = Map.of("R0010", "scr.market", "R0020", "scr.default",
      "R0030", "scr.life", "R0040", "scr.health", "R0050", "scr.non_life", "R0070", "scr.intangible");
  private static final Map<String, String> ADJUSTMENTS = Map.of(
      "R0130", "scr.operational", "R0140", "scr.lac_technical_provisions", "R0150", "scr.lac_deferred_taxes");

  @Override
  public String code() {
    return "S.25.01";
  }

  @Override
  public void fill(Cells cells) {
    CapitalNode root = cells.results().capitalTree();
    List<CapitalNode> modules = root.children().stream().filter(node -> node.figure().equals(BASIC))
        .flatMap(node -> node.children().stream()).toList();
    MODULES.forEach((row, figure) -> cells.set(row, GROSS, cells.figure(figure)));
    cells.set(OTHER, GROSS, others(cells, modules, MODULES));
    cells.set("R0100", GROSS, cells.figure(BASIC));
    cells.figure(BASIC).ifPresent(basic -> cells.set(
        "R0060", GROSS, basic - modules.stream().mapToDouble(node -> cells.amount(node.figure())).sum()));
    // The results give no module net of profit sharing, so the net column is known only where nothing is absorbed.
    if (cells.amount("scr.lac_technical_provisions") == 0) {
      Stream.concat(MODULES.keySet().stream(), Stream.of(OTHER, "R0060", "R0100"))
          .forEach(row -> cells.set(row, NET, cells.get(row, GROSS)));
    }
    ADJUSTMENTS.forEach((row, figure) -> cells.set(row, VALUE, cells.figure(figure)));
    cells.setRemainder(OTHER, VALUE, cells.amount("scr") - cells.amount(BASIC)
        - Stream.of("R0130", "R0140", "R0150").mapToDouble(row -> cells.get(row, VALUE).orElse(0)).sum());
    cells.set("R0200", VALUE, cells.figure("scr"));
    cells.set("R0220", VALUE, cells.figure("scr"));
    cells.set("R0460", VALUE, cells.volume(Exposure.DISCRETIONARY_BENEFITS, volume -> true, Volume::net));
  }

  private static OptionalDouble others(Cells cells, List<CapitalNode> nodes, Map<String, String> known) {
    return nodes.stream().filter(node -> !known.containsValue(node.figure()))
        .flatMapToDouble(node -> cells.figure(node.figure()).stream()).reduce(Double::sum);
  }
}
