package org.orsastudio.capital.underwriting;

import java.util.List;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;

/** The formula of one segment's standard deviation in {@link PremiumAndReserve}. */
record SegmentFormulas(Workings workings, ModuleContext context, List<LineOfBusiness> lines) {

  Formula deviation() {
    Formula premium = Formulas.amount(workings, "Standard deviation of premium risk",
        workings.parameter(PremiumAndReserve.SIGMA, segment(), "premium").times(nonProportionalFactor())
            .times(premiumVolume(lines)));
    Formula reserve = Formulas.amount(workings, "Standard deviation of reserve risk",
        workings.parameter(PremiumAndReserve.SIGMA, segment(), "reserve").times(reserveVolume(lines)));
    return geographicFactor().times(Formulas.root(premium.power(2)
        .plus(workings.parameter(PremiumAndReserve.WITHIN).times(2).times(premium).times(reserve))
        .plus(reserve.power(2))));
  }

  private String segment() {
    return lines.get(0).segment();
  }

  private Formula net(List<LineOfBusiness> books, String measure) {
    return Formulas.net(workings, PremiumAndReserve.offered(context, books, measure));
  }

  private Formula premiumVolume(List<LineOfBusiness> books) {
    Formula later = net(books, Exposure.LATER_PREMIUM);
    Formula volume = context.isRunOff() ? net(books, Exposure.UNEARNED_PREMIUM).max(0).plus(later)
        : net(books, Exposure.EARNED_PREMIUM).max(net(books, Exposure.NEXT_EARNED_PREMIUM)).plus(later)
            .plus(workings.parameter(PremiumAndReserve.NEW_CONTRACTS)
                .times(net(books, Exposure.LATER_PREMIUM_OF_NEW_CONTRACTS)));
    return Formulas.amount(workings, "Premium volume", volume.value() < 0 ? volume.max(0) : volume);
  }

  private Formula reserveVolume(List<LineOfBusiness> books) {
    return Formulas.amount(workings, "Reserve volume", net(books, Exposure.CLAIMS_PROVISION).max(0));
  }

  private Formula nonProportionalFactor() {
    RegimeParameters parameters = context.parameters();
    if (parameters.find(PremiumAndReserve.NON_PROPORTIONAL, segment()).isEmpty()) {
      return workings.number(1);
    }
    Formula factor = workings.parameter(PremiumAndReserve.NON_PROPORTIONAL, segment());
    if (parameters.text(PremiumAndReserve.NON_PROPORTIONAL_APPLIES).equals(PremiumAndReserve.ALWAYS)) {
      return factor;
    }
    Formula paid = net(lines, Exposure.NON_PROPORTIONAL_PREMIUM);
    return context.basis() != Basis.BEFORE_REINSURANCE && paid.value() > 0
        ? factor.because("the segment pays for non-proportional cover", paid) : workings.number(1);
  }

  private Formula geographicFactor() {
    List<Formula> volumes = Inputs.grouped(lines, LineOfBusiness::region).entrySet().stream()
        .map(region -> Formulas.amount(workings, "Volume in " + Formulas.words(region.getKey().orElse("all regions")),
            premiumVolume(region.getValue()).plus(reserveVolume(region.getValue())))).toList();
    Formula total = workings.sum(volumes);
    if (volumes.size() == 1 || total.value() == 0
        || context.parameters().names(PremiumAndReserve.UNDIVERSIFIED).contains(segment())) {
      return workings.number(1);
    }
    Formula share = workings.parameter(PremiumAndReserve.DIVERSIFIABLE);
    return workings.step("Geographic factor", Unit.SHARE, share.complement()
        .plus(share.times(Formulas.sum(workings, volumes, volume -> volume.power(2))).over(total.power(2))));
  }
}
