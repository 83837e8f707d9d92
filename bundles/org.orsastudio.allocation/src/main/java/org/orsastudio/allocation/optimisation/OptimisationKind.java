package org.orsastudio.allocation.optimisation;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orsastudio.allocation.Figures;
import org.orsastudio.allocation.Settings;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.Analysis;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisKind;
import org.orsastudio.api.analysis.Lever;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FigureDefinition.Measure;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.diagnostics.InputException;
import org.osgi.service.component.annotations.Component;

/** The {@code optimisation} kind of analysis. */
@Component(service = AnalysisKind.class)
public final class OptimisationKind implements AnalysisKind {

  public static final String NAME = "optimisation";
  /** The note on an optimum that is worse than the plan. */
  public static final String PLAN_IS_OUTSIDE = "The plan itself scores better, but it is not held to the constraints.";

  private static final String APPLIES = "applies";
  private static final Parameter MAXIMISE = Parameter.choice("maximise",
      "A figure; or profit, the next year's result before tax; or rarorac, that profit over the capital.").optional();
  private static final Parameter MINIMISE = Parameter.choice("minimise", "In place of maximise.").optional();
  private static final Parameter CAPITAL = Parameter.choice("capital",
      "The figure that the return and the frontier are measured on, such as bscr or solvency_needs.").orElse("scr");
  private static final Parameter APPETITE = Parameter.choice("appetite",
      "Whether the appetite's statements are constraints.", APPLIES, "ignored").orElse(APPLIES);
  private static final Parameter FRONTIER = Parameter.constant("frontier", Unit.COUNT,
      "The number of points of the frontier of profit against capital.")
      .in(Range.between(2, Trails.MOST_STEPS)).with(Parameter.Trait.WHOLE).optional();

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String help() {
    return "Finds the values of its 'move' lines that give the best figure, under its 'require' lines and the appetite."
        + " A move with 'by' is also swept.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(MAXIMISE, MINIMISE, CAPITAL, APPETITE, FRONTIER);
  }

  @Override
  public boolean movesDrivers() {
    return true;
  }

  @Override
  public Analysis compile(AnalysisContext context) {
    Arguments given = context.arguments();
    if (context.levers().isEmpty()) {
      throw new InputException(context.location(), "it needs something to move: move DRIVER between … and …");
    }
    for (Lever lever : context.levers()) {
      if (lever.step().isPresent() && Trails.steps(lever).length > Trails.MOST_STEPS + 1) {
        throw new InputException(lever.location(), "a sweep has at most " + Trails.MOST_STEPS + " steps");
      }
    }
    Objective objective = objective(context);
    if (objective.year() == context.horizon() && (objective.figure().isEmpty() || given.has(FRONTIER))) {
      throw new InputException(context.location(), "profit is that of the year after "
          + Settings.calendarYear(context, objective.year()) + ", which is not projected; choose an earlier year");
    }
    return new Optimisation(context, objective, given.text(APPETITE).equals(APPLIES) ? context.appetite() : List.of(),
        given.has(FRONTIER) ? (int) given.number(FRONTIER) : 0);
  }

  private static Objective objective(AnalysisContext context) {
    Arguments given = context.arguments();
    if (given.has(MAXIMISE) == given.has(MINIMISE)) {
      throw new InputException(context.location(), "give either maximise or minimise, as in: maximise = rarorac");
    }
    int year = context.year().orElseThrow(() -> new InputException(context.location(),
        "give the year of its figure, as in: " + NAME + " in " + Settings.calendarYear(context, 1)));
    Map<String, FigureDefinition> figures = new LinkedHashMap<>();
    context.definitions().forEach(figure -> figures.put(figure.name(), figure));
    String capital = Settings.oneOf(context, CAPITAL, "amount", context.definitions().stream()
        .filter(figure -> figure.measure() == Measure.BALANCE).map(FigureDefinition::name).toList());
    String name = Settings.oneOf(context, given.has(MAXIMISE) ? MAXIMISE : MINIMISE, "figure",
        Stream.concat(Stream.of(Objective.RARORAC.name(), Objective.PROFIT.name()), figures.keySet().stream())
            .toList());
    Optional<FigureDefinition> sought = Optional.ofNullable(figures.get(name));
    Word word = sought.map(figure -> new Word(name, figure.label()))
        .orElse(name.equals(Objective.RARORAC.name()) ? Objective.RARORAC : Objective.PROFIT);
    Unit unit = sought.map(figure -> Figures.unit(figure.measure()))
        .orElse(word.equals(Objective.RARORAC) ? Unit.SHARE : Unit.MONEY);
    return new Objective(word, unit, given.has(MAXIMISE), year, context.figure(name),
        new Word(capital, requireNonNull(figures.get(capital)).label()), context.figure(capital).orElseThrow());
  }
}
