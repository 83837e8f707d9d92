package org.orsastudio.capital.underwriting;

import java.util.List;
import java.util.Map;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.capital.WeightedSum;
import org.orsastudio.math.CorrelationMatrix;
import org.osgi.service.component.annotations.Component;

/** Premium risk or reserve risk as a module of its own: a multiple of the standard deviation of each segment. */
@Component(service = RiskModuleKind.class)
public final class VolumeRisk extends Calculator {

  private static final String PREMIUM = "premium";
  private static final Parameter VOLUME = Parameter.choice("volume",
      "Net earned plus net unearned premium, or the net claims provision.", PREMIUM, "reserve");
  private static final Parameter MULTIPLE =
      Parameter.constant("multiple", Unit.NUMBER, "Standard deviations to the 99.5% quantile.").in(Range.POSITIVE);
  private static final Parameter SIGMA =
      Parameter.keyed("sigma", Unit.SHARE, "The standard deviation of each segment.").in(Range.NOT_NEGATIVE);
  private static final Parameter CORRELATION = Parameter.correlation("correlation", "Between segments.");

  public VolumeRisk() {
    super("volume_risk", "multiple × sigma × max(0, volume) for each segment, aggregated by correlation",
        VOLUME, MULTIPLE, SIGMA, CORRELATION);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    List<Exposure> volumes = parameters.text(VOLUME).equals(PREMIUM)
        ? Inputs.exposures(context, Exposure.EARNED_PREMIUM, Exposure.UNEARNED_PREMIUM)
        : context.exposures(Exposure.CLAIMS_PROVISION);
    Map<String, List<Exposure>> segments = Inputs.grouped(
        volumes.stream().filter(volume -> !volume.line().business().isLife()).toList(), Exposure::segment);
    if (segments.isEmpty()) {
      return notAssessed("the study has no non-life book");
    }
    double multiple = parameters.number(MULTIPLE);
    List<WeightedSum> charges = segments.values().stream().map(books -> WeightedSum.of(books, Exposure::net,
        book -> multiple * parameters.get(SIGMA, book.line().location(), book.segment()))).toList();
    CorrelationMatrix matrix = parameters.correlation(CORRELATION, List.copyOf(segments.keySet()));
    context.explain(workings -> Formulas.correlated(workings, CORRELATION, List.copyOf(segments.keySet()),
        segments.entrySet().stream()
            .map(segment -> Formulas.amount(workings, "Charge on " + Formulas.words(segment.getKey()),
            workings.parameter(MULTIPLE).times(workings.parameter(SIGMA, segment.getKey()))
                .times(Formulas.net(workings, segment.getValue()).max(0)))).toList()));
    return assessed(position -> matrix.aggregate(row -> Math.max(0, charges.get(row).at(position))));
  }
}
