package org.orsastudio.api.analysis;

import java.util.OptionalDouble;

/**
 * How one figure of the central plan responds to one move, by the methods of the {@code sensitivity} and {@code limit}
 * blocks. Implemented by the product.
 */
public interface Reaction {
  /**
   * The figure's change for a very small move, per unit of the amount; NaN if a driver is at the edge of its range. For
   * a relative move, this over the figure is its elasticity.
   */
  double slope();

  /**
   * The amount at which the figure reaches a target, searched in the direction that the slope gives. Empty if there is
   * no slope, or if a driver leaves its range first.
   */
  OptionalDouble limit(double target);
}
