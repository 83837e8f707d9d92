package org.orsastudio.capital.counterparty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.orsastudio.api.Cession;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Rating;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Inputs;
import org.osgi.service.component.annotations.Component;

/** Type 1 counterparty risk: the default of reinsurers and of the banks that hold cash. */
@Component(service = RiskModuleKind.class)
public final class DefaultOfRatedNames extends Calculator {

  static final String UNRATED_BANK = "unrated_bank";
  static final Parameter PROBABILITY = Parameter.keyed("probability", Unit.SHARE,
      "Of default within a year, by rating, and for an unrated_bank.").in(Range.ZERO_TO_ONE);
  static final Parameter REINSURANCE_LOSS = share("reinsurance_loss", "The share lost when a reinsurer fails.");
  static final Parameter MITIGATION_SHARE =
      share("mitigation_share", "How much of its relief of underwriting risk counts as exposure.");
  static final Parameter COLLATERAL_SHARE =
      share("collateral_share", "How much of collateral offsets the loss.");
  static final Parameter MITIGATED = Parameter.text("mitigated", "The modules that reinsurance relieves.");
  static final Parameter MULTIPLE = Parameter.keyed("multiple", Unit.NUMBER,
      "Standard deviations charged, by the percentage of total exposure that the deviation does not pass; above the"
      + " last, the whole exposure is charged.").in(Range.POSITIVE);
  static final Parameter SHAPE = Parameter.constant("shape", Unit.NUMBER,
      "Of the shock common to all names; 0.25 gives the regulation's 1.25, 1.5 and 2.5.").in(Range.POSITIVE);

  /** One exposure to a name. */
  private record Part(String name, double probability, Charge lossGivenDefault) {
  }

  public DefaultOfRatedNames() {
    super("default_type_1",
        "a multiple of the standard deviation of losses from default, or the whole loss given default",
        PROBABILITY, REINSURANCE_LOSS, MITIGATION_SHARE, COLLATERAL_SHARE, MITIGATED, MULTIPLE, SHAPE);
  }

  private static Parameter share(String name, String help) {
    return Parameter.constant(name, Unit.SHARE, help).in(Range.ZERO_TO_ONE);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    List<Part> parts = Stream.concat(banks(context).stream(), reinsurers(context).stream()).toList();
    if (parts.isEmpty()) {
      return notAssessed("the study has neither cash nor reinsurance");
    }
    List<List<Part>> names = List.copyOf(Inputs.grouped(parts, part -> part.name().toLowerCase(Locale.ROOT)).values());
    DefaultLoss model = new DefaultLoss(context.parameters().number(SHAPE), context.parameters().byNumber(MULTIPLE));
    Figure exposure = context.define("loss_given_default", "Loss given default",
        "cash + sum over reinsurers of max(0, reinsurance_loss × (recoverables + mitigation_share × relief)"
        + " - collateral_share × collateral)");
    context.explain(exposure, workings -> new DefaultFormulas(workings, context).exposure());
    explainOnInvestments(context, workings -> new DefaultFormulas(workings, context).charge(workings.figure(exposure)));
    return assessedOnInvestments(context, position -> {
      double[] losses = new double[names.size()];
      double[] probabilities = new double[names.size()];
      for (int name = 0; name < losses.length; name++) {
        for (Part part : names.get(name)) {
          double loss = part.lossGivenDefault().at(position);
          losses[name] += loss;
          probabilities[name] += loss * part.probability();
        }
        // A name's probability is the mean of its exposures', weighted by their losses.
        probabilities[name] = losses[name] == 0 ? 0 : probabilities[name] / losses[name];
      }
      position.set(exposure, Arrays.stream(losses).sum());
      return model.charge(losses, probabilities);
    });
  }

  /** Cash that names no bank counts as lying with a single one. */
  private static List<Part> banks(ModuleContext context) {
    return Inputs.assets(context, AssetLine.AssetClass.CASH).stream()
        .map(cash -> new Part(cash.issuer().orElse(" bank"),
        context.parameters()
            .get(PROBABILITY, cash.location(), cash.rating() == Rating.UNRATED ? UNRATED_BANK : cash.rating().key()),
        position -> position.get(cash.value()))).toList();
  }

  private static List<Part> reinsurers(ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    List<Cession> cessions = context.cessions();
    if (cessions.isEmpty()) {
      return List.of();
    }
    Charge relief = relief(context);
    double lost = parameters.number(REINSURANCE_LOSS);
    double counted = parameters.number(MITIGATION_SHARE);
    double secured = parameters.number(COLLATERAL_SHARE);
    Charge allWeights = Charges.sum(cessions.stream().map(DefaultOfRatedNames::weight).toList());
    return cessions.stream().map(cession -> new Part(cession.reinsurer().orElse(" reinsurer"),
        parameters.get(PROBABILITY, cession.line().location(), cession.rating().key()), position -> {
          double total = allWeights.at(position);
          double ownRelief = relief.at(position)
              * (total > 0 ? weight(cession).at(position) / total : 1.0 / cessions.size());
          return Math.max(0, lost * (position.get(cession.recoverables()) + counted * ownRelief)
              - secured * position.get(cession.collateral()));
        })).toList();
  }

  /** The relief is shared by volume ceded. Recoverables alone would give none of it to a cover that has had no loss. */
  private static Charge weight(Cession cession) {
    return position -> Math.max(0, position.get(cession.recoverables())) + position.get(cession.premium());
  }

  /** Underwriting capital without reinsurance, less that with it. */
  private static Charge relief(ModuleContext context) {
    List<Charge> reliefs = new ArrayList<>();
    for (String module : context.parameters().names(MITIGATED)) {
      context.figure(module, Basis.STANDARD).ifPresent(net -> context.figure(module, Basis.BEFORE_REINSURANCE)
          .ifPresent(gross -> reliefs.add(position -> Math.max(0, position.get(gross) - position.get(net)))));
    }
    return Charges.sum(reliefs);
  }
}
