package org.orsastudio.api.capital;

import java.util.Optional;
import org.orsastudio.api.Kind;
import org.orsastudio.diagnostics.Location;

/**
 * A way to turn market rates into a regime's risk-free curve, named by the regime's top-level module {@code curve}.
 * Register it as an OSGi service.
 */
public interface CurveRuleKind extends Kind {

  /** The rule for one currency under the parameters of one date; empty if the regime has none for it. */
  Optional<CurveRule> compile(RegimeParameters parameters, String currency, Location location);
}
