package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Tone;

/**
 * Why a scenario's solvency ratio in a year is below the central plan's, or the central plan's below the opening one.
 *
 * <p>The ratio changes by exactly ΔF / S₀ − ΔS × (F / S) / S₀, for own funds F and an SCR S. The cause is the one part
 * of ΔF or ΔS that lowers it most, on a side that lowers it as a whole.
 *
 * @param ownFunds the change in eligible own funds
 * @param scr the change in the SCR
 * @param label the item that harms most
 * @param amount its change: negative for an item of own funds, positive for a module of the SCR
 */
record Cause(double ownFunds, double scr, String label, double amount) {

  /** Half the last digit of a ratio as the report writes it. */
  static final double LEAST_FALL = 0.0005;
  /** The flows that add up to the change in net assets, with their signs. */
  private static final List<Map.Entry<String, Integer>> FLOWS = List.of(
      Map.entry("technical_result", 1), Map.entry("investment_result", 1), Map.entry("tax", -1),
      Map.entry("dividends", -1), Map.entry("capital_raised", 1));

  /** The harm is to the ratio. */
  private record Item(String label, double amount, double harm) {
  }

  /** Empty unless the ratio is lower by enough to show. */
  static Optional<Cause> of(ReportContext report, ScenarioResult scenario, int year) {
    ScenarioResult central = report.central();
    boolean isCentral = scenario.name().equals(Results.CENTRAL);
    int baseYear = isCentral ? 0 : year;
    double fall = central.value(ReportContext.RATIO, baseYear).orElse(Double.NaN)
        - scenario.value(ReportContext.RATIO, year).orElse(Double.NaN);
    if (Double.isNaN(fall) || fall < LEAST_FALL) {
      return Optional.empty();
    }
    ToDoubleFunction<String> change =
        figure -> scenario.value(figure, year).orElse(0) - central.value(figure, baseYear).orElse(0);
    double ownFunds = change.applyAsDouble("own_funds");
    double scr = change.applyAsDouble("scr");
    double baseScr = central.value("scr", baseYear).orElse(Double.NaN);
    List<Item> items = new ArrayList<>();
    if (ownFunds < 0) {
      double rest = ownFunds;
      for (Map.Entry<String, Integer> flow : FLOWS) {
        double effect = flow.getValue()
            * (total(scenario, flow.getKey(), year) - (isCentral ? 0 : total(central, flow.getKey(), year)));
        items.add(new Item(report.label(flow.getKey()), effect, -effect / baseScr));
        rest -= effect;
      }
      items.add(new Item(report.words().get("cause.eligibility"), rest, -rest / baseScr));
    }
    if (scr > 0) {
      double weight = scenario.value(ReportContext.RATIO, year).orElseThrow() / baseScr;
      List<Item> modules = Modules.risks(report.results().capitalTree()).map(module -> {
        double rise = change.applyAsDouble(module.figure());
        return new Item(report.words().get("cause.module", Modules.label(report, module)), rise, rise * weight);
      }).filter(module -> module.amount() > 0).toList();
      items.addAll(modules.isEmpty() ? List.of(new Item(report.label("scr"), scr, scr * weight)) : modules);
    }
    return items.stream().filter(item -> item.harm() > 0).max(Comparator.comparingDouble(Item::harm))
        .map(worst -> new Cause(ownFunds, scr, worst.label(), worst.amount()));
  }

  private static double total(ScenarioResult scenario, String flow, int lastYear) {
    return IntStream.rangeClosed(1, lastYear).mapToDouble(year -> scenario.value(flow, year).orElse(0)).sum();
  }

  Cell cell(ReportContext report) {
    Numbers numbers = report.numbers();
    return new Cell(report.words().get("pair", label, numbers.change(OptionalDouble.of(amount))), report.words().get(
        "cause.sides", numbers.change(OptionalDouble.of(ownFunds)), numbers.change(OptionalDouble.of(scr))),
            Tone.PLAIN);
  }
}
