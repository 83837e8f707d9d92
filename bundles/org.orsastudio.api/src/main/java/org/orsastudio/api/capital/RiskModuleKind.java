package org.orsastudio.api.capital;

import org.orsastudio.api.Kind;
import org.orsastudio.api.Range;
import org.orsastudio.diagnostics.InputException;

/** A calculator that a regime names, as in {@code module property : property_fall}. Register it as an OSGi service. */
public interface RiskModuleKind extends Kind {

  /**
   * Prepares the module for one projection year. It is called for each year, with the parameters then in force.
   *
   * @throws InputException if the study or the regime lacks what it needs
   */
  Assessment compile(ModuleContext context);

  /** The values that the module can take, which also bound those that a study enters for it. */
  default Range range() {
    return Range.NOT_NEGATIVE;
  }

  /** Whether the module combines the modules declared inside it. Others may have none. */
  default boolean hasChildren() {
    return false;
  }
}
