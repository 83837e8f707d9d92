package org.orsastudio.allocation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.AnalysisWorkings;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FigureDefinition.Measure;

/** Sets one analysis's figures in one scenario and year, each with its formula, and remembers their values. */
public final class Figures {

  private final AnalysisRun run;
  private final String prefix;
  private final String scenario;
  private final int year;
  private final Map<String, Double> values = new HashMap<>();

  public Figures(AnalysisContext context, AnalysisRun run, String scenario, int year) {
    this.run = run;
    this.prefix = context.name() + ".";
    this.scenario = scenario;
    this.year = year;
  }

  /** The definition's name is what follows the analysis's own. A value that does not exist is left out. */
  public void set(FigureDefinition figure, double value, Function<AnalysisWorkings, Formula> formula) {
    if (Double.isFinite(value)) {
      values.put(figure.name(), value);
      run.set(new FigureDefinition(prefix + figure.name(), figure.label(), figure.measure(), figure.formula()),
          scenario, year, value, formula);
    }
  }

  /** A figure that no arithmetic shows: its definition's formula is the method. */
  public void setComputed(FigureDefinition figure, double value, Function<AnalysisWorkings, List<Formula>> inputs) {
    Unit unit = unit(figure.measure());
    set(figure, value, workings -> workings.computed(figure.label(), unit, value, figure.formula(),
        inputs.apply(workings)));
  }

  public static Unit unit(Measure measure) {
    return switch (measure) {
      case RATIO -> Unit.SHARE;
      case BALANCE, FLOW -> Unit.MONEY;
      default -> Unit.NUMBER;
    };
  }

  /** NaN if it was not set. */
  public double get(String name) {
    return values.getOrDefault(name, Double.NaN);
  }

  public Formula formula(AnalysisWorkings workings, String name) {
    return workings.figure(prefix + name, year);
  }

  public int year() {
    return year;
  }
}
