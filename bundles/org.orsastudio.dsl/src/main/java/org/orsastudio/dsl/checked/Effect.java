package org.orsastudio.dsl.checked;

import org.orsastudio.diagnostics.Location;

/**
 * What a stress or an action does to a driver, short of the amount.
 *
 * @param driver the index of its quantity
 * @param text the stress or the change as written
 */
public record Effect(int driver, Operation operation, String text, Location location) {

  /** How the amount acts on the driver. */
  public enum Operation { REPLACE, INCREASE_BY_SHARE, DECREASE_BY_SHARE, ADD }

  public double apply(double value, double amount) {
    return switch (operation) {
      case REPLACE -> amount;
      case INCREASE_BY_SHARE -> value * (1 + amount);
      case DECREASE_BY_SHARE -> value * (1 - amount);
      case ADD -> value + amount;
    };
  }
}
