package org.orsastudio.capital.counterparty;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.orsastudio.api.Cession;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Rating;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;

/** The formulas of {@link DefaultOfRatedNames} and of its {@link DefaultLoss}. */
final class DefaultFormulas {

  /** One exposure, or all those to one name. */
  private record Name(String name, Formula loss, Formula probability) {
  }

  private final Workings workings;
  private final ModuleContext context;
  private final List<Name> names;

  DefaultFormulas(Workings workings, ModuleContext context) {
    this.workings = workings;
    this.context = context;
    Stream<Name> banks = Inputs.assets(context, AssetLine.AssetClass.CASH).stream()
        .map(cash -> new Name(cash.issuer().orElse(" bank"), workings.figure(cash.value()),
            probability(cash.rating() == Rating.UNRATED ? DefaultOfRatedNames.UNRATED_BANK : cash.rating().key())));
    names = Inputs.grouped(Stream.concat(banks, reinsurers()).toList(), part -> part.name().toLowerCase(Locale.ROOT))
        .values().stream().map(this::merged).toList();
  }

  private Formula probability(String rating) {
    return workings.parameter(DefaultOfRatedNames.PROBABILITY, rating);
  }

  private Stream<Name> reinsurers() {
    List<Cession> cessions = context.cessions();
    if (cessions.isEmpty()) {
      return Stream.empty();
    }
    Formula relief = Formulas.amount(workings, "Relief that reinsurance gives",
        Formulas.sum(workings, context.parameters().names(DefaultOfRatedNames.MITIGATED), this::relief));
    Formula ceded = Formulas.amount(workings, "Volume ceded", Formulas.sum(workings, cessions, this::volume));
    return cessions.stream().map(cession -> {
      Formula own = cessions.size() == 1 ? relief : Formulas.amount(workings, "Its share of the relief",
          ceded.value() > 0 ? relief.times(volume(cession)).over(ceded) : relief.over(cessions.size()));
      Formula exposed = workings.figure(cession.recoverables())
          .plus(workings.parameter(DefaultOfRatedNames.MITIGATION_SHARE).times(own));
      Formula secured =
          workings.parameter(DefaultOfRatedNames.COLLATERAL_SHARE).times(workings.driver(cession.collateral()));
      return new Name(cession.reinsurer().orElse(" reinsurer"), Formulas.amount(workings, "Loss on one book's treaties",
          workings.parameter(DefaultOfRatedNames.REINSURANCE_LOSS).times(exposed).minus(secured).max(0)),
          probability(cession.rating().key()));
    });
  }

  private Formula volume(Cession cession) {
    return workings.figure(cession.recoverables()).max(0).plus(workings.figure(cession.premium()));
  }

  private Formula relief(String module) {
    return context.figure(module, Basis.STANDARD).flatMap(net -> context.figure(module, Basis.BEFORE_REINSURANCE)
        .map(gross -> workings.figure(gross).minus(workings.figure(net)).max(0))).orElse(workings.number(0));
  }

  private Name merged(List<Name> parts) {
    Name first = parts.get(0);
    String name = first.name().startsWith(" ") ? "the unnamed" + first.name() : first.name();
    Formula loss =
        Formulas.amount(workings, "Loss given default of " + name, Formulas.sum(workings, parts, Name::loss));
    boolean alike = loss.value() == 0
        || parts.stream().allMatch(part -> part.probability().equals(first.probability()));
    return new Name(name, loss, alike ? first.probability() : workings.step("Probability of default of " + name,
        Unit.SHARE, Formulas.sum(workings, parts, part -> part.loss().times(part.probability())).over(loss)));
  }

  Formula exposure() {
    return Formulas.sum(workings, names, Name::loss);
  }

  Formula charge(Formula exposure) {
    Formula shape = workings.parameter(DefaultOfRatedNames.SHAPE);
    List<Formula> terms = new ArrayList<>();
    for (int first = 0; first < names.size(); first++) {
      Name one = names.get(first);
      Formula p = one.probability();
      terms.add(Formulas.amount(workings, "Variance of " + one.name() + " alone", shape.times(2).plus(1)
          .times(p).times(p.complement()).over(shape.times(2).plus(2).minus(p)).times(one.loss().power(2))));
      for (int second = first; second < names.size() && p.value() > 0; second++) {
        Name other = names.get(second);
        Formula q = other.probability();
        Formula common = p.times(p.complement()).times(q).times(q.complement())
            .over(shape.plus(1).times(p.plus(q)).minus(p.times(q))).times(one.loss()).times(other.loss());
        terms.add(
            Formulas.amount(workings, "Common shock to " + one.name() + (first == second ? "" : " and " + other.name()),
            common.times(first == second ? 1 : 2)));
      }
    }
    Formula deviation = Formulas.amount(workings, "Standard deviation of the losses", workings.sum(terms).sqrt());
    return context.parameters().byNumber(DefaultOfRatedNames.MULTIPLE).keySet().stream()
        .filter(percent -> deviation.value() <= percent / 100 * exposure.value()).findFirst()
        .map(percent -> Formulas.cell(workings, DefaultOfRatedNames.MULTIPLE, percent).times(deviation)
            .because("the deviation is at most " + Unit.SHARE.format(percent / 100) + " of the exposure", exposure))
        .orElseGet(() -> exposure.because("the deviation is beyond the last band of multiples", deviation));
  }
}
