package org.orsastudio.capital.market;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Rating;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.AssetLine.AssetClass;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.Position;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** Concentration on single names. Cash is left to counterparty risk, and the regime's own state paper is exempt. */
@Component(service = RiskModuleKind.class)
public final class Concentration extends Calculator {

  private static final Parameter THRESHOLD =
      byRating("threshold", "The share of the asset base that one name may take.");
  private static final Parameter FACTOR = byRating("factor", "The charge on the excess.");
  private static final Parameter GOVERNMENT_FACTOR =
      byRating("other_government_factor", "The factor for other governments, if it differs.").optional();
  private static final Parameter COVERED_THRESHOLD = byRating("covered_threshold",
      "The threshold for covered bonds of the ratings listed, which then count as a name apart.").optional();
  private static final Parameter PROPERTY_THRESHOLD =
      Parameter.constant("property_threshold", Unit.SHARE, "The threshold for one building.").in(Range.ZERO_TO_ONE);
  private static final Parameter PROPERTY_FACTOR =
      Parameter.constant("property_factor", Unit.SHARE, "The factor for one building.").in(Range.ZERO_TO_ONE);
  private static final Parameter UNRATED_STEP = Parameter.constant("unrated_step", Unit.NUMBER,
      "The credit quality step of an unrated exposure, from 0 for AAA to 6 for CCC.")
      .in(Range.between(0, 6)).with(Parameter.Trait.WHOLE);

  /** Keeps an average that is a whole step from being rounded up for its rounding error. */
  private static final double STEP_TOLERANCE = 1e-9;

  /** Exposures to one issuer that are assessed together, and the table that they take. */
  private record Key(String issuer, String table) {
  }

  /** One name, with its threshold and factor at each step. */
  private record Name(WeightedSum exposure, WeightedSum stepWeighted, List<Double> thresholds, List<Double> factors) {

    /** The name's step is the average of its lines', weighted by value and rounded up. */
    double charge(Position position, double base) {
      double held = exposure.at(position);
      if (held <= 0) {
        return 0;
      }
      int step = (int) Math.ceil(stepWeighted.at(position) / held - STEP_TOLERANCE);
      return factors.get(step) * Math.max(0, held - thresholds.get(step) * base);
    }
  }

  public Concentration() {
    super("concentration", "square root of the sum over single names of (factor × max(0, exposure - threshold ×"
        + " investments other than cash))²",
        THRESHOLD, FACTOR, GOVERNMENT_FACTOR, COVERED_THRESHOLD, PROPERTY_THRESHOLD, PROPERTY_FACTOR, UNRATED_STEP);
  }

  private static Parameter byRating(String name, String help) {
    return Parameter.keyed(name, Unit.SHARE, help + " By rating.").in(Range.ZERO_TO_ONE);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<AssetLine> invested = context.assets().stream().filter(line -> line.assetClass() != AssetClass.CASH).toList();
    List<AssetLine> named = invested.stream().filter(line -> line.issuer().isPresent()).toList();
    if (named.isEmpty()) {
      return notAssessed("no bond, equity or property names its issuer");
    }
    List<Name> names = new ArrayList<>();
    Inputs.grouped(named, line -> key(line, context.parameters())).forEach((key, lines) -> {
      if (!key.table().equals(AssetLine.GOVERNMENT)) {
        names.add(name(key, lines, context));
      }
    });
    WeightedSum base = WeightedSum.ofValues(invested);
    explainOnInvestments(context, workings -> {
      Formula assets = Formulas.amount(workings, "Investments other than cash", Formulas.values(workings, invested));
      return Formulas.rootOfSquares(workings, Inputs.grouped(named, line -> key(line, context.parameters())).entrySet()
          .stream().filter(name -> !name.getKey().table().equals(AssetLine.GOVERNMENT))
          .map(name -> statedCharge(workings, context.parameters(), name.getKey().table(), name.getValue(), assets))
              .toList());
    });
    return assessedOnInvestments(context, position -> {
      double assets = base.at(position);
      double squares = 0;
      for (Name name : names) {
        double charge = name.charge(position, assets);
        squares += charge * charge;
      }
      return Math.sqrt(squares);
    });
  }

  private static Key key(AssetLine line, RegimeParameters parameters) {
    String table = AssetLine.CORPORATE;
    if (line.assetClass() == AssetClass.PROPERTY) {
      table = AssetClass.PROPERTY.name();
    } else if (line.assetClass() == AssetClass.BOND && (!line.category().equals(AssetLine.COVERED)
        || parameters.find(COVERED_THRESHOLD, line.rating().key()).isPresent())) {
      table = line.category();
    }
    // A name typed in two cases is still one name.
    return new Key(line.issuer().orElseThrow().toLowerCase(Locale.ROOT), table);
  }

  private static Name name(Key key, List<AssetLine> lines, ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    double unrated = parameters.number(UNRATED_STEP);
    boolean property = key.table().equals(AssetClass.PROPERTY.name());
    Parameter thresholds = key.table().equals(AssetLine.COVERED) ? COVERED_THRESHOLD : THRESHOLD;
    Parameter factors = key.table().equals(AssetLine.OTHER_GOVERNMENT) ? GOVERNMENT_FACTOR : FACTOR;
    return new Name(WeightedSum.ofValues(lines),
        WeightedSum.of(
            lines, AssetLine::value,
                line -> line.rating() == Rating.UNRATED ? unrated : Rating.STEPS.indexOf(line.rating())),
        property ? Collections.nCopies(Rating.STEPS.size(), parameters.number(PROPERTY_THRESHOLD))
            : byStep(thresholds, THRESHOLD, context),
        property ? Collections.nCopies(Rating.STEPS.size(), parameters.number(PROPERTY_FACTOR))
            : byStep(factors, FACTOR, context));
  }

  private static List<Double> byStep(Parameter special, Parameter general, ModuleContext context) {
    return Rating.STEPS.stream().map(step -> context.parameters().find(special, step.key())
        .orElseGet(() -> context.parameters().get(general, context.location(), step.key()))).toList();
  }

  private static Formula statedCharge(
      Workings workings, RegimeParameters parameters, String table, List<AssetLine> lines, Formula assets) {
    String issuer = lines.get(0).issuer().orElseThrow();
    Formula held = Formulas.amount(workings, "Exposure to " + issuer, Formulas.values(workings, lines));
    if (held.value() <= 0) {
      return workings.number(0);
    }
    if (table.equals(AssetClass.PROPERTY.name())) {
      return Formulas.amount(workings, "Charge on " + issuer, workings.parameter(PROPERTY_FACTOR)
          .times(held.minus(workings.parameter(PROPERTY_THRESHOLD).times(assets)).max(0)));
    }
    Formula mean = workings.step("Mean credit quality step", Unit.NUMBER, Formulas.sum(workings, lines,
        line -> workings.figure(line.value()).times(line.rating() == Rating.UNRATED ? workings.parameter(UNRATED_STEP)
            : workings.datum("Step of the rating " + line.rating().key(), Unit.NUMBER,
                Rating.STEPS.indexOf(line.rating()), line.location()))).over(held));
    String rating = Rating.STEPS.get((int) Math.ceil(mean.value() - STEP_TOLERANCE)).key();
    BinaryOperator<Parameter> listing = (special, general) -> parameters.find(special, rating).isPresent() ? special
        : general;
    Formula threshold = workings.parameter(
        table.equals(AssetLine.COVERED) ? listing.apply(COVERED_THRESHOLD, THRESHOLD) : THRESHOLD, rating);
    Formula factor = workings.parameter(
        table.equals(AssetLine.OTHER_GOVERNMENT) ? listing.apply(GOVERNMENT_FACTOR, FACTOR) : FACTOR, rating);
    return Formulas.amount(workings, "Charge on " + issuer, factor.times(held.minus(threshold.times(assets)).max(0))
        .because("its mean step, rounded up, is that of " + rating, mean));
  }
}
