package org.orsastudio.capital.regimes;

import org.orsastudio.api.capital.RegimeFile;
import org.osgi.service.component.annotations.Component;

/** Morocco's risk-based solvency regime. */
@Component(service = RegimeFile.class)
public final class Sbr extends ShippedRegime {

  public Sbr() {
    super("sbr");
  }
}
