package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.orsastudio.api.results.ScenarioResult;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Chart.Shape;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Heading.Level;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Table;
import org.orsastudio.birt.content.Table.Cell;
import org.orsastudio.birt.content.Table.Column;
import org.orsastudio.birt.content.Table.Emphasis;
import org.orsastudio.birt.content.Table.Row;

/** The steps from the SCR to the overall solvency needs at the valuation date, as a table and a waterfall. */
final class NeedsBridge {

  private static final double RELATIVE_TOLERANCE = 1e-9;

  /** The level is that reached once the step is taken; a total has no change. */
  private record Step(String label, boolean total, OptionalDouble change, OptionalDouble level) {
  }

  private NeedsBridge() {
  }

  static List<Block> blocks(ReportContext report, SolvencyNeeds needs) {
    Words words = report.words();
    Numbers numbers = report.numbers();
    List<Step> steps = steps(report, needs);
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Heading(Level.SUBSECTION, words.get("needs.bridge", words.date(report.results().valuationDate()))));
    blocks.add(new Table(
        List.of(Column.text(numbers.unit(), 124), Column.number(words.get("needs.step"), 25),
            Column.number(words.get("needs.level"), 25)),
        steps.stream().map(step -> new Row(step.total() ? Emphasis.TOTAL : Emphasis.NONE, step.total() ? 0 : 1,
            List.of(Cell.of(step.label()), Cell.of(step.total() ? "" : numbers.change(step.change())),
                Cell.of(numbers.amount(step.level()))))).toList()));
    if (needs.parameters().size() > 1) {
      blocks.add(Paragraph.footnote(words.get("needs.bridge.conventions")));
    }
    // floating bars stand on a gap, which cannot be unknown or reach below zero
    if (steps.stream().allMatch(step -> step.level().orElse(0) > 0)) {
      blocks.add(waterfall(report, steps));
    }
    return blocks;
  }

  private static List<Step> steps(ReportContext report, SolvencyNeeds needs) {
    ParameterNames names = new ParameterNames(report);
    ScenarioResult central = report.central();
    List<Step> steps = new ArrayList<>();
    steps.add(new Step(report.label("scr"), true, OptionalDouble.empty(), central.value("scr", 0)));
    needs.parameters().forEach(own -> take(steps, names.full(own.name()), central.value(own.step(), 0)));
    needs.measure().ifPresent(measure -> take(steps,
        report.words().get("pair", report.label(NeedsSection.MEASURE), NeedsSection.measure(report, measure)),
        central.value(NeedsSection.MEASURE, 0)));
    if (!needs.risks().isEmpty()) {
      take(steps, report.label(NeedsSection.OTHER_RISKS), central.value(NeedsSection.OTHER_RISKS, 0));
    }
    OptionalDouble reached = steps.get(steps.size() - 1).level();
    OptionalDouble total = central.value(SolvencyNeeds.TOTAL, 0);
    if (reached.isPresent() && total.isPresent()
        && Math.abs(reached.getAsDouble() - total.getAsDouble()) > RELATIVE_TOLERANCE * Math.abs(total.getAsDouble())) {
      throw new IllegalArgumentException("the steps from the SCR lead to " + reached.getAsDouble()
          + ", but the solvency needs are " + total.getAsDouble());
    }
    steps.add(new Step(report.label(SolvencyNeeds.TOTAL), true, OptionalDouble.empty(), total));
    return steps;
  }

  private static void take(List<Step> steps, String label, OptionalDouble change) {
    OptionalDouble before = steps.get(steps.size() - 1).level();
    steps.add(new Step(label, false, change, before.isPresent() && change.isPresent()
        ? OptionalDouble.of(before.getAsDouble() + change.getAsDouble()) : OptionalDouble.empty()));
  }

  private static Chart waterfall(ReportContext report, List<Step> steps) {
    Words words = report.words();
    ToDoubleFunction<Step> rise = step -> Math.max(0, step.change().orElse(0));
    return Chart.bars(words.get("needs.chart", report.numbers().unit()), Chart.Layout.STACKED_ROWS,
        steps.stream().map(step -> Words.shorten(Modules.withoutParents(step.label()))).toList(), List.of(
            series(report, "", Shape.GAP, steps,
                step -> step.total() ? 0 : step.level().orElseThrow() - rise.applyAsDouble(step)),
            series(report, words.get("needs.level"), Shape.BAR, steps,
                step -> step.total() ? step.level().orElseThrow() : 0),
            series(report, words.get("needs.rise"), Shape.BAR, steps, rise),
            series(report, words.get("needs.fall"), Shape.BAR, steps, step -> Math.max(0, -step.change().orElse(0)))));
  }

  private static Chart.Series series(
      ReportContext report, String label, Shape shape, List<Step> steps, ToDoubleFunction<Step> length) {
    return new Chart.Series(label, shape, steps.stream().mapToDouble(length)
        .mapToObj(value -> value == 0 ? OptionalDouble.empty() : report.numbers().inUnit(OptionalDouble.of(value)))
        .toList());
  }
}
