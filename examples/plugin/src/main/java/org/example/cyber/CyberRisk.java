package org.example.cyber;

import java.util.List;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.osgi.service.component.annotations.Component;

/**
 * The insurer's own cyber risk: the year's largest data breach, and the premiums lost while systems are down.
 *
 * <p>Breaches arrive as a Poisson process of rate f, and their sizes are Pareto above s with tail index a. So the
 * year's largest is at most x with probability p = exp(-f (s / x)^a), which gives x = s (f / -ln p)^(1 / a).
 */
@Component(service = RiskModuleKind.class)
public final class CyberRisk implements RiskModuleKind {

  static final String BREACH = "data_breach";
  static final String OUTAGE = "lost_premiums";

  private static final Parameter FREQUENCY = Parameter.constant(
      "breach_frequency", Unit.FREQUENCY, "How often a breach of at least the smallest size occurs.")
      .in(Range.POSITIVE);
  private static final Parameter SMALLEST =
      Parameter.constant("smallest_breach", Unit.COUNT, "The fewest records that count as one.").in(Range.POSITIVE);
  private static final Parameter TAIL =
      Parameter.constant("tail_index", Unit.NUMBER, "Pareto's, of the records in a breach.").in(Range.POSITIVE);
  private static final Parameter RECORDS =
      Parameter.constant("records_held", Unit.COUNT, "No breach can exceed them.").in(Range.POSITIVE);
  private static final Parameter COST =
      Parameter.constant("cost_per_record", Unit.MONEY, "Notices, redress and fines.").in(Range.NOT_NEGATIVE);
  private static final Parameter OUTAGE_SHARE =
      Parameter.constant("outage", Unit.SHARE, "The part of a year's premiums that is lost.").in(Range.ZERO_TO_ONE);
  private static final Parameter CONFIDENCE =
      Parameter.constant("confidence", Unit.SHARE, "The level of the quantile.").in(Range.between(0.5, 0.9999));

  @Override
  public String name() {
    return "cyber";
  }

  @Override
  public String help() {
    return "The largest data breach of a bad year, and the premiums lost during an outage.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(FREQUENCY, SMALLEST, TAIL, RECORDS, COST, OUTAGE_SHARE, CONFIDENCE);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<Figure> premiums = context.exposures(Exposure.EARNED_PREMIUM).stream().map(Exposure::gross).toList();
    if (premiums.isEmpty()) {
      return new Assessment.NotAssessed("no book earns a premium");
    }
    // What does not depend on the path is worked out here, once.
    RegimeParameters given = context.parameters();
    double rarity = given.number(FREQUENCY) / -Math.log(given.number(CONFIDENCE));
    double records = rarity < 1 ? 0
        : Math.min(given.number(SMALLEST) * Math.pow(rarity, 1 / given.number(TAIL)), given.number(RECORDS));
    double breachCost = records * given.number(COST);
    double outageShare = given.number(OUTAGE_SHARE);

    Figure breach = context.define(BREACH, "Data breach", "records in the largest breach × cost_per_record");
    Figure outage = context.define(OUTAGE, "Premiums lost in an outage", "outage × gross earned premiums");
    context.explain(breach, workings -> breachedRecords(workings).times(workings.parameter(COST)));
    context.explain(outage, workings ->
        workings.parameter(OUTAGE_SHARE).times(workings.sum(premiums.stream().map(workings::figure).toList())));
    context.explain(workings -> workings.figure(breach).plus(workings.figure(outage)));

    return new Assessment.Assessed("data breach + premiums lost in an outage", position -> {
      double lost = 0;
      for (Figure premium : premiums) {
        lost += outageShare * position.get(premium);
      }
      position.set(breach, breachCost);
      position.set(outage, lost);
      return breachCost + lost;
    });
  }

  private static Formula breachedRecords(ModuleWorkings workings) {
    Formula rarity = workings.parameter(FREQUENCY).over(workings.parameter(CONFIDENCE).log().negated());
    Formula records = rarity.value() < 1
        ? workings.number(0).because("at that confidence the year has no breach", rarity)
        : workings.parameter(SMALLEST).times(rarity.power(workings.number(1).over(workings.parameter(TAIL))))
            .min(workings.parameter(RECORDS));
    return workings.step("Records in the largest breach", Unit.COUNT, records);
  }
}
