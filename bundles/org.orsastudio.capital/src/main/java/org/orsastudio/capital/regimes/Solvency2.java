package org.orsastudio.capital.regimes;

import org.orsastudio.api.capital.RegimeFile;
import org.osgi.service.component.annotations.Component;

/** The Solvency II standard formula, before and after the review that applies from 30 January 2027. */
@Component(service = RegimeFile.class)
public final class Solvency2 extends ShippedRegime {

  public Solvency2() {
    super("solvency2");
  }
}
