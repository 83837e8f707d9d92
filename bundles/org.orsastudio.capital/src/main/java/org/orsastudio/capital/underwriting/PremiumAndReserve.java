package org.orsastudio.capital.underwriting;

import java.util.List;
import java.util.Map;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Year;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.Scope;
import org.orsastudio.capital.WeightedSum;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.math.CorrelationMatrix;
import org.osgi.service.component.annotations.Component;

/** Premium and reserve risk together, segment by segment, with geographic diversification. */
@Component(service = RiskModuleKind.class)
public final class PremiumAndReserve extends Calculator {

  static final String ALWAYS = "always";
  private static final Parameter MULTIPLE =
      Parameter.constant("multiple", Unit.NUMBER, "Standard deviations to the 99.5% quantile.").in(Range.POSITIVE);
  static final Parameter SIGMA = Parameter.grid("sigma", Unit.SHARE,
      "Standard deviations by segment, in the columns premium (gross) and reserve.").in(Range.NOT_NEGATIVE);
  static final Parameter NON_PROPORTIONAL = Parameter.keyed("non_proportional_factor", Unit.SHARE,
      "Scales the premium sigma of the segments listed.").in(Range.ZERO_TO_ONE).optional();
  static final Parameter NON_PROPORTIONAL_APPLIES = Parameter.choice("non_proportional_applies",
      "Always, or only if a book of the segment pays for such cover.", ALWAYS, "with_cover").orElse(ALWAYS);
  static final Parameter WITHIN = Parameter.constant("correlation_within", Unit.NUMBER,
      "Between a segment's premium and reserve risk.").in(Range.between(-1, 1));
  private static final Parameter CORRELATION = Parameter.correlation("correlation", "Between segments.");
  static final Parameter NEW_CONTRACTS = Parameter.constant("new_contracts_share", Unit.SHARE,
      "How much counts of the later premium of next year's multi-year contracts.").in(Range.ZERO_TO_ONE);
  static final Parameter DIVERSIFIABLE = Parameter.constant("diversifiable_share", Unit.SHARE,
      "The share of the volume that a spread over regions can remove.").in(Range.ZERO_TO_ONE);
  static final Parameter UNDIVERSIFIED =
      Parameter.text("undiversified", "The segments that get no such credit.").optional();
  private static final Parameter REGIONS = Parameter.text("regions", "The regions that a book may name.");

  /** The volumes of some books of one segment. */
  private record Volumes(WeightedSum lastYear, WeightedSum nextYear, WeightedSum later, WeightedSum reserves) {

    double premium(Year year) {
      return Math.max(0, Math.max(lastYear.at(year), nextYear.at(year)) + later.at(year));
    }

    double reserve(Year year) {
      return Math.max(0, reserves.at(year));
    }
  }

  public PremiumAndReserve() {
    super("premium_and_reserve", "multiple × the segments' standard deviations, aggregated by correlation",
        Scope.BUSINESS, Scope.ONLY, Scope.EXCEPT, MULTIPLE, SIGMA, NON_PROPORTIONAL, NON_PROPORTIONAL_APPLIES, WITHIN,
        CORRELATION, NEW_CONTRACTS, DIVERSIFIABLE, UNDIVERSIFIED, REGIONS);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    Map<String, List<LineOfBusiness>> segments = Inputs.grouped(
        Inputs.exposures(context, Exposure.EARNED_PREMIUM, Exposure.CLAIMS_PROVISION).stream().map(Exposure::line)
            .filter(Scope.of(parameters)).distinct().toList(), LineOfBusiness::segment);
    if (segments.isEmpty()) {
      return notAssessed("no book is exposed to it");
    }
    double multiple = parameters.number(MULTIPLE);
    List<Charge> deviations = segments.values().stream().map(lines -> deviation(context, lines)).toList();
    CorrelationMatrix matrix = parameters.correlation(CORRELATION, List.copyOf(segments.keySet()));
    List<Figure> figures = segments.keySet().stream()
        .map(segment -> context.define(segment, "Standard deviation of " + segment.replace('_', ' '),
            "sqrt(p² + 2 × correlation_within × p × r + r²) × geographic factor, p and r being sigma × volume"))
        .toList();
    Charge deviation = Charges.correlated(matrix, figures, deviations);
    List<String> rows = List.copyOf(segments.keySet());
    segments.forEach((segment, lines) -> context.explain(
        figures.get(rows.indexOf(segment)), workings -> new SegmentFormulas(workings, context, lines).deviation()));
    context.explain(workings -> workings.parameter(MULTIPLE)
        .times(Formulas.correlated(workings, CORRELATION, rows, figures.stream().map(workings::figure).toList())));
    return assessed(position -> multiple * deviation.at(position));
  }

  /** Sigma times volume, for one segment. */
  private static Charge deviation(ModuleContext context, List<LineOfBusiness> lines) {
    RegimeParameters parameters = context.parameters();
    LineOfBusiness first = lines.get(0);
    double premiumSigma = parameters.get(SIGMA, first.location(), first.segment(), "premium");
    double reserveSigma = parameters.get(SIGMA, first.location(), first.segment(), "reserve");
    double within = parameters.number(WITHIN);
    Charge reduction = nonProportionalFactor(context, lines);
    Charge diversification = diversification(context, lines);
    Volumes volumes = volumes(context, lines);
    return position -> {
      double premium = premiumSigma * reduction.at(position) * volumes.premium(position);
      double reserve = reserveSigma * volumes.reserve(position);
      return diversification.at(position)
          * Math.sqrt(Math.max(0, premium * premium + 2 * within * premium * reserve + reserve * reserve));
    };
  }

  /** An undertaking in run-off earns only the premium that is already written. */
  private static Volumes volumes(ModuleContext context, List<LineOfBusiness> lines) {
    double newShare = context.isRunOff() ? 0 : context.parameters().number(NEW_CONTRACTS);
    return new Volumes(
        WeightedSum.ofNet(context.isRunOff() ? List.of() : offered(context, lines, Exposure.EARNED_PREMIUM)),
        WeightedSum.ofNet(
            offered(context, lines, context.isRunOff() ? Exposure.UNEARNED_PREMIUM : Exposure.NEXT_EARNED_PREMIUM)),
        WeightedSum.of(offered(context, lines, Exposure.LATER_PREMIUM, Exposure.LATER_PREMIUM_OF_NEW_CONTRACTS),
            Exposure::net, later -> later.measure().equals(Exposure.LATER_PREMIUM) ? 1 : newShare),
        WeightedSum.ofNet(offered(context, lines, Exposure.CLAIMS_PROVISION)));
  }

  static List<Exposure> offered(ModuleContext context, List<LineOfBusiness> lines, String... measures) {
    return Inputs.exposures(context, measures).stream().filter(exposure -> lines.contains(exposure.line())).toList();
  }

  private static Charge nonProportionalFactor(ModuleContext context, List<LineOfBusiness> lines) {
    double factor = context.parameters().find(NON_PROPORTIONAL, lines.get(0).segment()).orElse(1);
    if (context.parameters().text(NON_PROPORTIONAL_APPLIES).equals(ALWAYS)) {
      return position -> factor;
    }
    WeightedSum paid = WeightedSum.ofNet(context.basis() == Basis.BEFORE_REINSURANCE
        ? List.of() : offered(context, lines, Exposure.NON_PROPORTIONAL_PREMIUM));
    return position -> paid.at(position) > 0 ? factor : 1;
  }

  /** 1 - share + share × the sum of the regions' squared shares of the volume. */
  private static Charge diversification(ModuleContext context, List<LineOfBusiness> lines) {
    RegimeParameters parameters = context.parameters();
    List<String> known = parameters.names(REGIONS);
    for (LineOfBusiness line : lines) {
      if (line.region().isPresent() != lines.get(0).region().isPresent()) {
        throw new InputException(
            line.location(), "give a region to all the books of " + line.segment() + ", or to none");
      }
      line.region().filter(region -> !known.contains(region)).ifPresent(region -> {
        throw new InputException(
            line.location(), "the regime has no region '" + region + "'" + Spelling.hint(region, known));
      });
    }
    List<Volumes> regions =
        Inputs.grouped(lines, LineOfBusiness::region).values().stream().map(books -> volumes(context, books)).toList();
    if (regions.size() == 1 || parameters.names(UNDIVERSIFIED).contains(lines.get(0).segment())) {
      return position -> 1;
    }
    double share = parameters.number(DIVERSIFIABLE);
    return position -> {
      double total = 0;
      double squares = 0;
      for (Volumes region : regions) {
        double volume = region.premium(position) + region.reserve(position);
        total += volume;
        squares += volume * volume;
      }
      return total == 0 ? 1 : 1 - share + share * squares / (total * total);
    };
  }
}
