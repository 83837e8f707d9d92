package org.orsastudio.capital.company;

import java.util.List;
import java.util.Optional;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.osgi.service.component.annotations.Component;

/** Eligible own funds in three tiers. Net assets are unrestricted tier 1; subordinated debt counts within limits. */
@Component(service = RiskModuleKind.class)
public final class TieredOwnFunds extends Calculator {

  private static final Parameter RESTRICTED = limit("restricted_limit", "Restricted tier 1, of all tier 1.");
  private static final Parameter LOWER_TIERS = limit("lower_tiers_limit", "Tiers 2 and 3 together, of the SCR.");
  private static final Parameter TIER_3 = limit("tier_3_limit", "Tier 3, of the SCR.");
  private static final Parameter TIER_2_FOR_MCR = limit("tier_2_limit_for_mcr", "Tier 2, of the MCR.");

  public TieredOwnFunds() {
    super("tiered_own_funds", "own_funds.tier_1 + own_funds.tier_2 + own_funds.tier_3",
        RESTRICTED, LOWER_TIERS, TIER_3, TIER_2_FOR_MCR);
  }

  private static Parameter limit(String name, String help) {
    return Parameter.constant(name, Unit.SHARE, "The largest share: " + help).in(Range.between(0, 0.99));
  }

  @Override
  public Range range() {
    return Range.ANY;
  }

  @Override
  public Assessment compile(ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    WeightedSum scr = WeightedSum.of(Inputs.figures(context, "scr"));
    Driver firstDebt = Inputs.companyDriver(context, "tier_1_debt");
    Driver secondDebt = Inputs.companyDriver(context, "tier_2_debt");
    Driver thirdDebt = Inputs.companyDriver(context, "tier_3_debt");
    Figure netAssets = StandardFigure.NET_ASSETS.figure();
    double ofUnrestricted = parameters.number(RESTRICTED) / (1 - parameters.number(RESTRICTED));
    double lowerTiers = parameters.number(LOWER_TIERS);
    double thirdLimit = parameters.number(TIER_3);
    Charge restricted = position ->
        Math.min(position.get(firstDebt), ofUnrestricted * Math.max(0, position.get(netAssets)));
    // Restricted tier 1 beyond its limit counts as tier 2.
    Charge available = position -> position.get(secondDebt) + position.get(firstDebt) - restricted.at(position);
    Tiers tiers = new Tiers(context, context.define("tier_1", "Tier 1", "net_assets + tier_1_debt within its limit"),
        context.define("tier_2", "Tier 2", "min(tier_2_debt + tier_1_debt beyond its limit, lower_tiers_limit × scr)"),
        context.define("tier_3", "Tier 3", "min(tier_3_debt, tier_3_limit × scr, lower_tiers_limit × scr - tier 2)"));
    tiers.explain();
    Charge first = Charges.recorded(tiers.first(), position -> position.get(netAssets) + restricted.at(position));
    Charge second = Charges.recorded(
        tiers.second(), position -> Math.min(available.at(position), lowerTiers * scr.at(position)));
    Charge third = Charges.recorded(tiers.third(), position -> Math.min(position.get(thirdDebt),
        Math.min(thirdLimit * scr.at(position), lowerTiers * scr.at(position) - second.at(position))));
    Optional<Charge> minimumCover = context.figure("mcr").map(mcr -> minimumCover(tiers, mcr, first, available));
    Charge eligible = Charges.sum(List.of(first, second, third));
    return assessed(position -> {
      minimumCover.ifPresent(cover -> cover.at(position));
      return eligible.at(position);
    });
  }

  private static Charge minimumCover(Tiers tiers, Figure mcr, Charge first, Charge availableSecond) {
    ModuleContext context = tiers.context();
    double limit = context.parameters().number(TIER_2_FOR_MCR);
    Figure funds =
        context.define("for_mcr", "Own funds eligible for the MCR", "tier 1 + min(tier 2, tier_2_limit_for_mcr × mcr)");
    Figure ratio = context.define(
        new FigureDefinition("mcr_ratio", "MCR ratio", FigureDefinition.Measure.RATIO, "own_funds.for_mcr / mcr"));
    context.explain(funds, workings -> workings.figure(tiers.first())
        .plus(tiers.availableSecond(workings).min(workings.parameter(TIER_2_FOR_MCR).times(workings.figure(mcr)))));
    context.explain(ratio, workings -> workings.figure(funds).over(workings.figure(mcr)));
    Charge eligible = Charges.recorded(
        funds, position -> first.at(position) + Math.min(availableSecond.at(position), limit * position.get(mcr)));
    return Charges.recorded(ratio, position -> eligible.at(position) / position.get(mcr));
  }

  /** The figures of the three tiers, and their formulas. */
  private record Tiers(ModuleContext context, Figure first, Figure second, Figure third) {

    void explain() {
      context.explain(workings -> Formulas.figures(workings, List.of(first, second, third)));
      context.explain(
          first, workings -> workings.figure(StandardFigure.NET_ASSETS.figure()).plus(restricted(workings)));
      context.explain(second, workings -> availableSecond(workings).min(ofScr(workings, LOWER_TIERS)));
      context.explain(third, workings -> debt(workings, 3)
          .min(ofScr(workings, TIER_3).min(ofScr(workings, LOWER_TIERS).minus(workings.figure(second)))));
    }

    Formula availableSecond(Workings workings) {
      return Formulas.amount(
          workings, "Available tier 2", debt(workings, 2).plus(debt(workings, 1)).minus(restricted(workings)));
    }

    private Formula restricted(Workings workings) {
      Formula limit = workings.parameter(RESTRICTED);
      return Formulas.amount(workings, "Restricted tier 1", debt(workings, 1)
          .min(limit.over(limit.complement()).times(workings.figure(StandardFigure.NET_ASSETS.figure()).max(0))));
    }

    private Formula debt(Workings workings, int tier) {
      return workings.driver(Inputs.companyDriver(context, "tier_" + tier + "_debt"));
    }

    private Formula ofScr(Workings workings, Parameter share) {
      return workings.parameter(share).times(Formulas.figures(workings, Inputs.figures(context, "scr")));
    }
  }
}
