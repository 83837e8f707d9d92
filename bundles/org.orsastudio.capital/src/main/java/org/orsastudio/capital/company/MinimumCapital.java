package org.orsastudio.capital.company;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** The minimum capital requirement: a linear formula, held in a corridor around the SCR, above an absolute floor. */
@Component(service = RiskModuleKind.class)
public final class MinimumCapital extends Calculator {

  private static final String INSURER = "insurer";
  private static final String LIFE = "life";
  private static final String NON_LIFE = "non_life";
  private static final Parameter NON_LIFE_FACTOR = Parameter.grid("non_life_factor", Unit.SHARE,
      "By segment, in the columns best_estimate and premium.").in(Range.ZERO_TO_ONE);
  private static final Parameter LIFE_FACTOR = Parameter.keyed("life_factor", Unit.SHARE,
      "On the guaranteed best estimate of each life segment.").in(Range.ZERO_TO_ONE);
  private static final Parameter ON_DISCRETIONARY =
      Parameter.constant("on_discretionary_benefits", Unit.SHARE, "Negative: they absorb losses.")
          .in(Range.between(-1, 1));
  private static final Parameter ON_CAPITAL_AT_RISK =
      Parameter.constant("on_capital_at_risk", Unit.SHARE, "On the net capital at risk.").in(Range.ZERO_TO_ONE);
  private static final Parameter CORRIDOR =
      Parameter.keyed("corridor", Unit.SHARE, "Its lower and upper share of the SCR.").in(Range.ZERO_TO_ONE);
  private static final Parameter CURRENCY = Parameter.choice("currency", "That of the floors.");
  private static final Parameter FLOOR = Parameter.keyed("floor", Unit.MONEY,
      "For non_life, liability, life, reinsurer and captive_reinsurer.").in(Range.NOT_NEGATIVE);
  private static final Parameter LIABILITY =
      Parameter.text("liability_segments", "Those that bring the liability floor.");
  private static final Parameter UNDERTAKING =
      Parameter.choice("undertaking", "What the company is.", INSURER, "reinsurer", "captive_reinsurer")
          .orElse(INSURER);

  /** The life or the non-life activity. */
  private record Activity(String name, Figure figure, Charge linear, String floorKey, double floor) {
  }

  public MinimumCapital() {
    super("minimum_capital", "max(absolute floor, linear MCR held within the corridor around the SCR)", NON_LIFE_FACTOR,
        LIFE_FACTOR, ON_DISCRETIONARY, ON_CAPITAL_AT_RISK, CORRIDOR, CURRENCY, FLOOR, LIABILITY, UNDERTAKING);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    Optional<Figure> requirement = context.figure("scr");
    List<Activity> activities = Stream.of(nonLife(context), life(context)).flatMap(Optional::stream).toList();
    if (requirement.isEmpty() || activities.isEmpty()) {
      return notAssessed(activities.isEmpty() ? "the study has no book" : "the SCR is not assessed");
    }
    RegimeParameters parameters = context.parameters();
    ToDoubleFunction<Year> exchangeRate = Inputs.exchangeRate(context, parameters.text(CURRENCY));
    double floorAmount = parameters.text(UNDERTAKING).equals(INSURER)
        ? activities.stream().mapToDouble(Activity::floor).sum()
        : parameters.get(FLOOR, context.location(), parameters.text(UNDERTAKING));
    double lower = parameters.get(CORRIDOR, context.location(), "lower");
    double upper = parameters.get(CORRIDOR, context.location(), "upper");
    DoubleBinaryOperator inCorridor = (linear, scr) -> Math.min(upper * scr, Math.max(lower * scr, linear));
    Figure linearFigure = context.define("linear", "Linear MCR", "sum of the life and non-life parts");
    Charge linear = Charges.recorded(linearFigure, Charges.sum(activities.stream().map(Activity::linear).toList()));
    Figure floorFigure = context.define("absolute_floor", "Absolute floor", "by activity; a composite adds both");
    Charge floor = Charges.recorded(floorFigure, position -> floorAmount * exchangeRate.applyAsDouble(position));
    Charge combined = combined(context, linear, linearFigure, floorFigure, requirement.get());
    explain(context, activities, linearFigure, floorFigure);
    // A composite also shows each activity alone, with its share of the SCR.
    List<Charge> notional = activities.stream().filter(activity -> activities.size() > 1)
        .map(activity -> Charges.recorded(notional(context, activity, requirement.get(), linearFigure),
        position -> {
          double own = activity.linear().at(position);
          double total = linear.at(position);
          return Math.max(activity.floor() * exchangeRate.applyAsDouble(position),
              inCorridor.applyAsDouble(own, total > 0 ? position.get(requirement.get()) * own / total : 0));
        })).toList();
    return assessed(position -> {
      notional.forEach(part -> part.at(position));
      return Math.max(floor.at(position), combined.at(position));
    });
  }

  /** The linear MCR within its corridor. Each is a figure, as template S.28.01 shows them. */
  private static Charge combined(
      ModuleContext context, Charge linear, Figure linearFigure, Figure absolute, Figure scr) {
    Figure cap = context.define("cap", "MCR cap", "the corridor's upper share × scr");
    Figure floor = context.define("floor", "MCR floor", "the corridor's lower share × scr");
    Figure combined = context.define("combined", "Combined MCR", "min(mcr.cap, max(mcr.floor, mcr.linear))");
    Charge upper = share(context, cap, "upper", scr);
    Charge lower = share(context, floor, "lower", scr);
    context.explain(
        combined, workings -> workings.figure(cap).min(workings.figure(floor).max(workings.figure(linearFigure))));
    context.explain(workings -> workings.figure(absolute).max(workings.figure(combined)));
    return Charges.recorded(
        combined, position -> Math.min(upper.at(position), Math.max(lower.at(position), linear.at(position))));
  }

  private static Charge share(ModuleContext context, Figure figure, String bound, Figure scr) {
    double share = context.parameters().get(CORRIDOR, context.location(), bound);
    context.explain(figure, workings -> workings.parameter(CORRIDOR, bound).times(workings.figure(scr)));
    return Charges.recorded(figure, position -> share * position.get(scr));
  }

  private static void explain(ModuleContext context, List<Activity> activities, Figure linear, Figure floor) {
    String undertaking = context.parameters().text(UNDERTAKING);
    context.explain(
        linear, workings -> Formulas.sum(workings, activities, activity -> workings.figure(activity.figure())));
    context.explain(floor, workings -> floor(workings, context,
        undertaking.equals(INSURER) ? activities.stream().map(Activity::floorKey).toList() : List.of(undertaking)));
  }

  private static Figure notional(ModuleContext context, Activity activity, Figure scr, Figure linear) {
    Figure figure = context.define("notional_" + activity.name(), "Notional MCR, " + activity.name().replace('_', '-'),
        "the same formula, on this activity's linear MCR, share of the SCR and floor");
    context.explain(figure, workings -> {
      Formula own = workings.figure(activity.figure());
      Formula total = workings.figure(linear);
      return floor(workings, context, List.of(activity.floorKey()))
          .max(inCorridor(workings, own, Formulas.amount(workings,
          "Its share of the SCR",
              total.value() > 0 ? workings.figure(scr).times(own).over(total) : workings.number(0))));
    });
    return figure;
  }

  private static Formula floor(Workings workings, ModuleContext context, List<String> keys) {
    return Formulas.sum(workings, keys, key -> workings.parameter(FLOOR, key))
        .times(Formulas.exchangeRate(workings, context, context.parameters().text(CURRENCY)));
  }

  private static Formula inCorridor(Workings workings, Formula linear, Formula scr) {
    return workings.parameter(CORRIDOR, "upper").times(scr)
        .min(workings.parameter(CORRIDOR, "lower").times(scr).max(linear));
  }

  private static Optional<Activity> nonLife(ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    List<Exposure> volumes = Inputs.exposures(context, Exposure.BEST_ESTIMATE, Exposure.WRITTEN_PREMIUM).stream()
        .filter(volume -> !volume.line().business().isLife()).toList();
    boolean liability = volumes.stream().anyMatch(volume -> parameters.names(LIABILITY).contains(volume.segment()));
    List<Charge> terms = Inputs.grouped(volumes, volume -> List.of(volume.segment(), volume.measure())).values()
        .stream()
        .map(books -> term(WeightedSum.ofNet(books)::at, parameters.get(NON_LIFE_FACTOR, books.get(0).line().location(),
            books.get(0).segment(),
                books.get(0).measure().equals(Exposure.BEST_ESTIMATE) ? "best_estimate" : "premium")))
        .toList();
    return activity(context, NON_LIFE, terms, liability ? "liability" : NON_LIFE, workings -> Formulas.sum(workings,
        Inputs.grouped(volumes, volume -> List.of(volume.segment(), volume.measure())).values(), books -> {
          String segment = books.get(0).segment();
          String column = books.get(0).measure().equals(Exposure.BEST_ESTIMATE) ? "best_estimate" : "premium";
          return statedTerm(workings, column + " of " + segment, workings.parameter(NON_LIFE_FACTOR, segment, column),
              Formulas.net(workings, books));
        }));
  }

  private static Optional<Activity> life(ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    List<Exposure> volumes = Inputs.exposures(context, Exposure.BEST_ESTIMATE, Exposure.DISCRETIONARY_BENEFITS).stream()
        .filter(volume -> volume.line().business().isLife()).toList();
    List<Charge> terms = new ArrayList<>();
    Inputs.grouped(volumes, Exposure::segment).forEach((segment, books) -> terms.add(term(
        WeightedSum.of(books, Exposure::net, book -> book.measure().equals(Exposure.BEST_ESTIMATE) ? 1 : -1)::at,
        parameters.get(LIFE_FACTOR, books.get(0).line().location(), segment))));
    if (!terms.isEmpty()) {
      List<Exposure> discretionary =
          volumes.stream().filter(volume -> volume.measure().equals(Exposure.DISCRETIONARY_BENEFITS)).toList();
      terms.add(term(WeightedSum.ofNet(discretionary)::at, parameters.number(ON_DISCRETIONARY)));
      terms.add(term(
          WeightedSum.ofNet(context.exposures(Exposure.CAPITAL_AT_RISK))::at, parameters.number(ON_CAPITAL_AT_RISK)));
    }
    return activity(context, LIFE, terms, LIFE, workings -> statedLife(workings, context, volumes));
  }

  private static Formula statedLife(Workings workings, ModuleContext context, List<Exposure> volumes) {
    BiFunction<List<Exposure>, String, Formula> net = (books, measure) ->
        Formulas.net(workings, books.stream().filter(book -> book.measure().equals(measure)).toList());
    return Formulas.sum(workings, Inputs.grouped(volumes, Exposure::segment).entrySet(), segment -> statedTerm(
        workings, "guarantees of " + segment.getKey(), workings.parameter(LIFE_FACTOR, segment.getKey()),
        net.apply(segment.getValue(), Exposure.BEST_ESTIMATE)
            .minus(net.apply(segment.getValue(), Exposure.DISCRETIONARY_BENEFITS))))
        .plus(statedTerm(workings, "discretionary benefits", workings.parameter(ON_DISCRETIONARY),
            net.apply(volumes, Exposure.DISCRETIONARY_BENEFITS)))
        .plus(statedTerm(workings, "capital at risk", workings.parameter(ON_CAPITAL_AT_RISK),
            Formulas.net(workings, context.exposures(Exposure.CAPITAL_AT_RISK))));
  }

  private static Formula statedTerm(Workings workings, String on, Formula factor, Formula volume) {
    return Formulas.amount(workings, "On the " + Formulas.words(on), factor.times(volume.max(0)));
  }

  private static Charge term(Charge volume, double factor) {
    return position -> factor * Math.max(0, volume.at(position));
  }

  private static Optional<Activity> activity(
      ModuleContext context, String name, List<Charge> terms, String floor, Function<ModuleWorkings, Formula> stated) {
    if (terms.isEmpty()) {
      return Optional.empty();
    }
    Figure figure =
        context.define("linear_" + name, "Linear MCR, " + name.replace('_', '-'), "sum of factor × max(0, net volume)");
    context.explain(figure, stated);
    return Optional.of(new Activity(name, figure, Charges.recorded(figure, Charges.sum(terms)), floor,
        context.parameters().get(FLOOR, context.location(), floor)));
  }
}
