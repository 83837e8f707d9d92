package org.orsastudio.book.creditor;

import java.util.Optional;
import org.orsastudio.api.Parameter;

/** The drivers whose elasticities are measured. */
enum MarginDriver {
  EXPOSURE(true),
  FINANCED_AMOUNT(true),
  FREQUENCY(true),
  /** The outstanding balance, or the instalment. */
  BENEFIT(true),
  MONTHS_PAID(true),
  UNIT_COST(true),
  YIELD(true),
  /** As a decrement alone: a death cover's mortality is its frequency. */
  MORTALITY(false),
  LAPSE(false),
  TAX_RATE(false);

  final boolean hasLimits;

  MarginDriver(boolean hasLimits) {
    this.hasLimits = hasLimits;
  }

  /** Empty if the cover has no such driver. */
  Optional<Parameter> parameter(Cover cover) {
    boolean death = cover == Cover.DEATH;
    return Optional.ofNullable(switch (this) {
      case EXPOSURE -> CreditorParameters.EXPOSURE;
      case FINANCED_AMOUNT -> CreditorParameters.FINANCED_AMOUNT;
      case FREQUENCY -> CreditorParameters.FREQUENCY;
      case BENEFIT -> death ? CreditorParameters.OUTSTANDING_BALANCE : CreditorParameters.INSTALMENT;
      case MONTHS_PAID -> death ? null : CreditorParameters.MONTHS_PAID;
      case UNIT_COST -> CreditorParameters.UNIT_COST;
      case YIELD -> CreditorParameters.YIELD;
      case MORTALITY -> death ? null : CreditorParameters.MORTALITY;
      case LAPSE -> CreditorParameters.LAPSE;
      case TAX_RATE -> CreditorParameters.TAX_RATE;
    });
  }

  /** A yield may be 0 or negative, so its limits are in points. */
  boolean movesByPoints() {
    return this == YIELD;
  }
}
