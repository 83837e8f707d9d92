package org.orsastudio.capital.statutory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.WeightedSum;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Spelling;
import org.osgi.service.component.annotations.Component;

/** Bounds on the share of each class in the market value of a life insurer's investments. */
@Component(service = RiskModuleKind.class)
public final class InvestmentLimits extends Calculator {

  private static final List<String> CLASSES = List.of("property", "equity", "government", "foreign", "loans");
  private static final Parameter MOST = bound("most", "The highest");
  private static final Parameter LEAST = bound("least", "The lowest");

  public InvestmentLimits() {
    super("investment_limits", "sum over the limits of the amount by which a class passes its bound", MOST, LEAST);
  }

  private static Parameter bound(String name, String words) {
    return Parameter.keyed(name, Unit.SHARE, words + " share of any of " + String.join(", ", CLASSES) + ".")
        .in(Range.ZERO_TO_ONE).optional();
  }

  @Override
  public Assessment compile(ModuleContext context) {
    if (context.exposures(Exposure.MATHEMATICAL_RESERVE).isEmpty()) {
      return notAssessed("no book has a mathematical reserve");
    }
    List<Charge> excesses = new ArrayList<>();
    List<Function<ModuleWorkings, Formula>> formulas = new ArrayList<>();
    WeightedSum all = WeightedSum.ofValues(context.assets());
    for (Parameter side : List.of(MOST, LEAST)) {
      for (String name : context.parameters().has(side) ? context.parameters().keys(side) : List.<String>of()) {
        List<AssetLine> lines = context.assets().stream().filter(isIn(name, context)).toList();
        WeightedSum held = WeightedSum.ofValues(lines);
        double limit = context.parameters().get(side, context.location(), name);
        int direction = side.equals(MOST) ? 1 : -1;
        Figure share = ratio(context, name, "Share of " + words(name), "their value / all the investments");
        Figure bound = ratio(context, name + "." + side.name(),
            (direction > 0 ? "Highest" : "Lowest") + " share of " + words(name), "the regime's limit");
        context.explain(share, workings -> value(workings, lines).over(value(workings, context.assets())));
        context.explain(bound, workings -> workings.parameter(side, name));
        formulas.add(workings -> workings.step("Outside the limit on " + words(name), Unit.MONEY,
            value(workings, lines).minus(workings.figure(bound).times(value(workings, context.assets())))
                .times(direction).max(0)));
        excesses.add(position -> {
          double amount = held.at(position);
          double total = all.at(position);
          position.set(share, amount / total);
          position.set(bound, limit);
          return Math.max(0, direction * (amount - limit * total));
        });
      }
    }
    context.explain(workings -> workings.sum(formulas.stream().map(formula -> formula.apply(workings)).toList()));
    return assessed(Charges.sum(excesses));
  }

  private static Predicate<AssetLine> isIn(String name, ModuleContext context) {
    return switch (name) {
      case "property" -> line -> line.assetClass() == AssetLine.AssetClass.PROPERTY;
      case "equity" -> line -> line.assetClass() == AssetLine.AssetClass.EQUITY;
      case "government" ->
          line -> line.assetClass() == AssetLine.AssetClass.BOND && line.category().equals(AssetLine.GOVERNMENT);
      case "foreign" -> line -> !line.currency().equals(context.currency());
      // A portfolio has no such kind of holding.
      case "loans" -> line -> false;
      default -> throw new InputException(
          context.location(), "no class of investment is called '" + name + "'" + Spelling.hint(name, CLASSES));
    };
  }

  private static String words(String name) {
    return switch (name) {
      case "government" -> "government bonds";
      case "foreign" -> "foreign assets";
      case "loans" -> "loans and deposit certificates";
      default -> name;
    };
  }

  private static Figure ratio(ModuleContext context, String suffix, String label, String formula) {
    return context.define(
        new FigureDefinition(context.name() + "." + suffix, label, FigureDefinition.Measure.RATIO, formula));
  }

  private static Formula value(ModuleWorkings workings, List<AssetLine> lines) {
    return workings.sum(lines.stream().map(line -> workings.figure(line.value())).toList());
  }
}
