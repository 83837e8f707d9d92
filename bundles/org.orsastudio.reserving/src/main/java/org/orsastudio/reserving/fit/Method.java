package org.orsastudio.reserving.fit;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.reserving.ReservingParameters;

/** The reserving methods, and the parameters that each takes. */
public enum Method {

  CHAIN_LADDER("The reserve by volume-weighted development factors."),
  MACK("The chain ladder with Mack's standard error, and Merz and Wüthrich's over one year."),
  BOOTSTRAP("The distribution of all future payments, by the over-dispersed Poisson bootstrap."),
  MACK_BOOTSTRAP("The distribution of all future payments, by a bootstrap of Mack's residuals."),
  RE_RESERVING("The distribution of next year's loss on past claims, by simulating the year and reserving again."),
  BORNHUETTER_FERGUSON("The reserve from premiums, an a priori loss ratio and the chain ladder's pattern.");

  private final String help;

  Method(String help) {
    this.help = help;
  }

  public String help() {
    return help;
  }

  public List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>(ReservingParameters.FOR_FACTORS);
    if (this == BORNHUETTER_FERGUSON) {
      parameters.addAll(List.of(ReservingParameters.PAST_PREMIUMS, ReservingParameters.PRIOR_LOSS_RATIO));
    }
    if (measuresRisk()) {
      parameters.addAll(List.of(ReservingParameters.TAIL_ERROR, TailParameters.MEASURE, TailParameters.LEVEL));
    }
    if (usesMack()) {
      parameters.add(RiskParameters.LAST_SIGMA);
    }
    if (usesMack() && simulates()) {
      parameters.add(RiskParameters.PROCESS);
    }
    if (simulates()) {
      parameters.addAll(List.of(RiskParameters.PATHS, RiskParameters.SEED));
    }
    return List.copyOf(parameters);
  }

  boolean measuresRisk() {
    return this == MACK || simulates();
  }

  boolean usesMack() {
    return this == MACK || this == MACK_BOOTSTRAP || this == RE_RESERVING;
  }

  boolean simulates() {
    return this == BOOTSTRAP || this == MACK_BOOTSTRAP || this == RE_RESERVING;
  }
}
