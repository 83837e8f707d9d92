package org.orsastudio.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.reserving.ReservingParameters;
import org.orsastudio.reserving.fit.RiskParameters;
import picocli.CommandLine.Option;

/** The options of {@code orsa reserve} that stand for a method's parameters, under the same names. */
final class ReserveOptions {

  static final List<Parameter> SIMULATION = List.of(RiskParameters.PATHS, RiskParameters.SEED);

  @Option(names = "--triangle-period", paramLabel = "NAME",
      description = "yearly, half-yearly, quarterly or monthly, if the periods are only numbered.")
  @Nullable String trianglePeriod;

  @Option(names = "--excluded-links", paramLabel = "LIST",
      description = "Link ratios to leave out: '2019:1,2020' is that of 2019 from period 1, and all those of 2020.")
  @Nullable String excludedLinks;

  @Option(names = "--tail", paramLabel = "FACTOR", description = "From the last development period to the ultimate.")
  @Nullable String tail;

  @Option(names = "--tail-curve", paramLabel = "NAME", description = "Fit the tail: exponential or inverse-power.")
  @Nullable String tailCurve;

  @Option(names = "--tail-years", paramLabel = "N", description = "How long the tail lasts.")
  @Nullable String tailYears;

  @Option(names = "--tail-error", paramLabel = "NUMBER", description = "The standard error of the tail factor.")
  @Nullable String tailError;

  @Option(names = "--past-premiums", paramLabel = "FILE",
      description = "For bornhuetter-ferguson: origin and premium. Default: the triangle's own file.")
  @Nullable String pastPremiums;

  @Option(names = "--prior-loss-ratio", paramLabel = "SHARE", description = "For bornhuetter-ferguson: 75%% or 0.75.")
  @Nullable String priorLossRatio;

  @Option(names = "--last-sigma", paramLabel = "RULE", description = "minimum (the default) or log-linear.")
  @Nullable String lastSigma;

  @Option(names = "--process", paramLabel = "LAW",
      description = "For mack-bootstrap and re-reserving: gamma (the default), lognormal or normal.")
  @Nullable String process;

  @Option(names = "--paths", paramLabel = "N", description = "Replications. Default: 100000.")
  @Nullable String paths;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the random numbers. Default: 1.")
  @Nullable String seed;

  @Option(names = "--measure", paramLabel = "NAME",
      description = "The shock's risk measure: var (the default) or tvar.")
  @Nullable String measure;

  @Option(names = "--level", paramLabel = "SHARE", description = "The shock's confidence level. Default: 99.5%%.")
  @Nullable String level;

  /** The options that were given, as typed. */
  Map<Parameter, String> written() {
    Map<Parameter, String> values = new LinkedHashMap<>();
    values.put(ReservingParameters.TRIANGLE_PERIOD, trianglePeriod);
    values.put(ReservingParameters.EXCLUDED_LINKS, excludedLinks);
    values.put(ReservingParameters.TAIL, tail);
    values.put(ReservingParameters.TAIL_CURVE, tailCurve);
    values.put(ReservingParameters.TAIL_YEARS, tailYears);
    values.put(ReservingParameters.TAIL_ERROR, tailError);
    values.put(ReservingParameters.PAST_PREMIUMS, pastPremiums);
    values.put(ReservingParameters.PRIOR_LOSS_RATIO, priorLossRatio);
    values.put(RiskParameters.LAST_SIGMA, lastSigma);
    values.put(RiskParameters.PROCESS, process);
    values.put(RiskParameters.PATHS, paths);
    values.put(RiskParameters.SEED, seed);
    values.put(TailParameters.MEASURE, measure);
    values.put(TailParameters.LEVEL, level);
    values.values().removeIf(Objects::isNull);
    return values;
  }
}
