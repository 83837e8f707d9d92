package org.orsastudio.engine.capital;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.builtin.NeedsParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.CheckedNeeds;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Heading;
import org.orsastudio.engine.explain.Origin;
import org.orsastudio.engine.explain.YearWorkings;
import org.orsastudio.math.RiskMeasure;

/**
 * The overall solvency needs: the capital tree again under own parameters, on the same balance sheet; then the own risk
 * measure; then the risks that the regime omits.
 */
final class NeedsCompiler {

  /** The parameter of the module {@code scr} that gives the level of its value at risk. */
  private static final String CONFIDENCE = "confidence";
  private static final String PART = SolvencyNeeds.TOTAL + ".";

  private final Surroundings surroundings;
  private final CheckedNeeds needs;
  private final CheckedRegime regime;
  private final LocalDate date;
  private final List<Step> steps;

  NeedsCompiler(Surroundings surroundings, CheckedNeeds needs, LocalDate date, List<Step> steps) {
    this.surroundings = surroundings;
    this.needs = needs;
    this.regime = surroundings.study().regime();
    this.date = date;
    this.steps = steps;
  }

  void compile(Figure standard) {
    CheckedRegime ownRegime = regime.with(needs.parameters());
    TreeCompiler tree = new TreeCompiler(surroundings, ownRegime, date, SolvencyNeeds.OWN, steps);
    Figure own = tree.figure(CheckedRegime.SCR).orElseThrow();
    // Loss absorption is capped by what stands on the balance sheet, so it does not grow with the measure.
    List<Figure> losses = requireNonNull(ownRegime.byPath().get(CheckedRegime.SCR)).children().stream()
        .filter(child -> ((RiskModuleKind) child.kind()).range().highest() > 0)
        .flatMap(child -> tree.figure(child.figure()).stream()).toList();
    Charge loss = position -> losses.isEmpty() ? position.get(own) : losses.stream().mapToDouble(position::get).sum();
    Function<YearWorkings, Formula> statedLoss = year -> year.amount("Own SCR before loss absorption",
        losses.isEmpty() ? year.figure(own) : year.sum(losses.stream().map(year::figure).toList()));
    double scale = scale();
    Figure parameters = add(PART + "parameters", "Own parameters", "own.scr - scr",
        position -> position.get(own) - position.get(standard), year -> year.figure(own).minus(year.figure(standard)));
    Figure measure = add(PART + "measure", "Own risk measure",
        "(ratio of the two measures for a normal loss - 1) × own.scr,"
            + " taken before loss absorption if that ratio is above 1",
        position -> (scale - 1) * (scale > 1 ? loss.at(position) : position.get(own)),
        year -> scale(year).minus(1).times(scale > 1 ? statedLoss.apply(year) : year.figure(own)));
    Figure others = otherRisks(position -> scale * loss.at(position),
        year -> year.amount("Loss from the regime's risks", scale(year).times(statedLoss.apply(year))));
    Figure total = surroundings.figures().get(SolvencyNeeds.TOTAL);
    steps.add(new Step(SolvencyNeeds.TOTAL, total,
        position -> position.get(standard) + position.get(parameters) + position.get(measure) + position.get(others),
        Statements.of(year -> year.sum(Stream.of(standard, parameters, measure, others).map(year::figure).toList()))));
  }

  /** The regime's charges are values at risk; under a normal law, any other measure is a multiple of them. */
  private double scale() {
    if (needs.measure().isEmpty()) {
      return 1;
    }
    RegimeEntry confidence = requireNonNull(regime.byPath().get(CheckedRegime.SCR)).inForce(CONFIDENCE, date)
        .get(List.<String>of());
    if (confidence == null) {
      throw new InputException(
          needs.location(), "the regime states no confidence for its SCR, so it cannot be rescaled");
    }
    return needs.measure().get().ofStandardNormal()
        / new RiskMeasure(false, requireNonNull(confidence.cells().get(List.<String>of()))).ofStandardNormal();
  }

  private Formula scale(YearWorkings year) {
    if (needs.measure().isEmpty()) {
      return year.number(1).because("the study keeps the regime's risk measure");
    }
    RiskMeasure measure = needs.measure().get();
    Formula level = Explanation.input(Heading.timeless("Own level", Unit.SHARE), measure.level(),
        Origin.written(
            needs.location(), (measure.tail() ? "tvar at " : "var at ") + Unit.SHARE.format(measure.level())));
    CheckedModule scr = requireNonNull(regime.byPath().get(CheckedRegime.SCR));
    Formula confidence = year.trace().regime().parameter(
        scr, date, Parameter.constant(CONFIDENCE, Unit.SHARE, ""), List.of());
    return year.step("Ratio of the two risk measures", Unit.NUMBER, ofStandardNormal(year, measure, level)
        .over(ofStandardNormal(year, new RiskMeasure(false, confidence.value()), confidence)));
  }

  private static Formula ofStandardNormal(YearWorkings year, RiskMeasure measure, Formula level) {
    return year.computed(measure.tail() ? "Tail value at risk" : "Value at risk", Unit.NUMBER,
        measure.ofStandardNormal(), "that of a standard normal loss", List.of(level));
  }

  /** Each risk is tied to the others only through the regime's risks, which keeps the correlations consistent. */
  private Figure otherRisks(Charge covered, Function<YearWorkings, Formula> statedCover) {
    List<Figure> losses = new ArrayList<>();
    for (CheckedComponent risk : needs.risks()) {
      Driver loss = risk.driver(NeedsParameters.LOSS);
      losses.add(
          add(lossFigure(risk), risk.title(), "the driver " + risk.name() + ".loss", position -> position.get(loss),
              year -> year.driver(loss)));
    }
    double[] correlations = needs.risks().stream().mapToDouble(risk -> risk.number(NeedsParameters.CORRELATION))
        .toArray();
    return add(PART + "other_risks", "Risks outside the regime",
        "sqrt((B + sum of correlation × loss)² + sum of (1 - correlation²) × loss²) - B,"
            + " B being the loss that the regime's risks give",
        position -> {
          double base = covered.at(position);
          double common = base;
          double apart = 0;
          for (int risk = 0; risk < correlations.length; risk++) {
            double loss = position.get(losses.get(risk));
            common += correlations[risk] * loss;
            apart += (1 - correlations[risk] * correlations[risk]) * loss * loss;
          }
          return Math.sqrt(common * common + apart) - base;
        }, year -> otherRisks(year, statedCover.apply(year), losses));
  }

  private Formula otherRisks(YearWorkings year, Formula base, List<Figure> losses) {
    Formula common = base;
    Formula apart = year.number(0);
    for (int risk = 0; risk < losses.size(); risk++) {
      Formula loss = year.figure(losses.get(risk));
      Formula correlation = year.trace().drivers()
          .argument(needs.risks().get(risk), NeedsParameters.CORRELATION.name());
      common = common.plus(correlation.times(loss));
      apart = apart.plus(correlation.power(2).complement().times(loss.power(2)));
    }
    return common.power(2).plus(apart).sqrt().minus(base);
  }

  private static String lossFigure(CheckedComponent risk) {
    return PART + "risk." + riskName(risk);
  }

  private static String riskName(CheckedComponent risk) {
    return risk.name().substring(risk.name().indexOf('.') + 1);
  }

  /** Adds the calculations behind the gap table and the bridge, and describes them. */
  SolvencyNeeds compileGaps(Figure standard) {
    List<SolvencyNeeds.OwnParameter> described = new ArrayList<>();
    Figure reached = standard;
    for (RegimeEntry entry : needs.parameters()) {
      String name = PART + "parameter_" + (described.size() + 1);
      Figure alone = tree(List.of(entry)).figure(entry.module()).orElseThrow(() -> new InputException(
          entry.record().location(), entry.module() + " is not assessed, so this would have no effect"));
      Figure before = reached;
      Figure after = tree(needs.parameters().subList(0, described.size() + 1)).figure(CheckedRegime.SCR).orElseThrow();
      add(name + ".capital", entry.record().name(), entry.module() + " with this parameter alone changed",
          position -> position.get(alone), year -> year.figure(alone));
      add(name + ".step", entry.record().name(), "what this parameter adds to the SCR, after those before it",
          position -> position.get(after) - position.get(before),
              year -> year.figure(after).minus(year.figure(before)));
      described.add(describe(entry, name));
      reached = after;
    }
    return new SolvencyNeeds(needs.measure(), List.copyOf(described), needs.risks().stream()
        .map(risk -> new SolvencyNeeds.OwnRisk(
            riskName(risk), risk.title(), risk.number(NeedsParameters.CORRELATION), lossFigure(risk))).toList());
  }

  private SolvencyNeeds.OwnParameter describe(RegimeEntry entry, String figure) {
    CheckedModule module = requireNonNull(regime.byPath().get(entry.module()));
    Map<List<String>, RegimeEntry> standard = module.inForce(entry.parameter(), date);
    Unit unit = module.kind().parameters().stream().filter(parameter -> parameter.name().equals(entry.parameter()))
        .map(Parameter::unit).findFirst().orElse(Unit.MONEY);
    // A correlation's one cell is held twice.
    List<SolvencyNeeds.Cell> cells = entry.cells().entrySet().stream().limit(entry.wholeTable() ? Long.MAX_VALUE : 1)
        .map(cell -> new SolvencyNeeds.Cell(cell.getKey(), Stream.ofNullable(standard.get(cell.getKey()))
            .mapToDouble(given -> requireNonNull(given.cells().get(cell.getKey()))).findFirst(), cell.getValue()))
        .toList();
    return new SolvencyNeeds.OwnParameter(
        entry.record().name(), entry.module(), unit, cells, figure + ".capital", figure + ".step");
  }

  private TreeCompiler tree(List<RegimeEntry> entries) {
    return new TreeCompiler(surroundings, regime.with(entries), date, null, steps);
  }

  private Figure add(
      String name, String label, String formula, Charge charge, Function<StepWorkings, Formula> stated) {
    Figure figure =
        surroundings.figures().define(new FigureDefinition(name, label, FigureDefinition.Measure.BALANCE, formula));
    steps.add(new Step(name, figure, charge, Statements.of(stated)));
    return figure;
  }
}
