package org.orsastudio.engine.capital;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.Position;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.engine.state.FigureTable;

/** The regime's modules for each projection year, under the parameters of that year's date. Immutable. */
public final class CapitalPlan {

  private final CheckedRegime regime;
  private final List<YearCompiler> years = new ArrayList<>();
  /** The risk margin and the modules that it rests on, which come before the year's result. */
  private final List<List<YearCompiler.Step>> beforeResult = new ArrayList<>();
  private final List<List<YearCompiler.Step>> afterResult = new ArrayList<>();

  private CapitalPlan(CheckedRegime regime) {
    this.regime = regime;
  }

  public static CapitalPlan compile(CheckedStudy study, FigureTable figures, List<AssetLine> assets,
      List<Exposure> exposures, Diagnostics diagnostics) {
    Surroundings surroundings = new Surroundings(study, figures, assets, exposures, diagnostics);
    CapitalPlan plan = new CapitalPlan(study.regime());
    for (int year = 0; year <= study.header().horizon(); year++) {
      YearCompiler compiler = new YearCompiler(surroundings, study.header().date(year));
      plan.years.add(compiler);
      plan.beforeResult.add(compiler.compile(List.of(CheckedRegime.RISK_MARGIN)));
      plan.afterResult.add(compiler.compile(study.regime().roots().stream().map(CheckedModule::figure).toList()));
      diagnostics.throwIfErrors();
    }
    return plan;
  }

  public void assessRiskMargin(Position position) {
    assess(beforeResult.get(position.index()), position);
  }

  public void assessRequirements(Position position) {
    assess(afterResult.get(position.index()), position);
  }

  private static void assess(List<YearCompiler.Step> steps, Position position) {
    for (YearCompiler.Step step : steps) {
      double charge = step.charge().at(position);
      if (!Double.isFinite(charge)) {
        throw new IllegalStateException(
            "the module " + step.name() + " gave " + charge + " in year " + position.index());
      }
      position.set(step.figure(), charge);
    }
  }

  /** False only for a module that is assessed in no year. */
  public boolean isAssessed(String figure) {
    return regime.modules().stream().filter(module -> module.figure().equals(figure))
        .allMatch(module -> notAssessedBecause(module).isEmpty());
  }

  private Optional<String> notAssessedBecause(CheckedModule module) {
    List<Assessment> byYear = years.stream().map(year -> year.assessment(module)).toList();
    return byYear.stream().noneMatch(Assessment.Assessed.class::isInstance)
        ? Optional.of(((Assessment.NotAssessed) byYear.get(0)).reason()) : Optional.empty();
  }

  /** The tree under each of the regime's top-level modules. */
  public List<CapitalNode> trees() {
    return regime.roots().stream().map(this::node).toList();
  }

  private CapitalNode node(CheckedModule module) {
    return new CapitalNode(module.figure(), module.title(), notAssessedBecause(module),
        module.children().stream().map(this::node).toList());
  }

  /** The parameters that the assessed modules had in some year, and all that the user set. */
  public List<ParameterRecord> parameters() {
    return regime.modules().stream().flatMap(module -> module.entries().stream())
        .filter(entry -> entry.record().overridden() || years.stream().anyMatch(year -> year.uses(entry)))
        .map(RegimeEntry::record).toList();
  }
}
