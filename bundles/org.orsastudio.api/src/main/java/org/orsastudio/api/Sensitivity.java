package org.orsastudio.api;

import java.util.Locale;

/** A sort of assumption that a regime can shock. A book passes its own values through {@link Year#shocked}. */
public enum Sensitivity {
  /** A yearly probability of death. */
  MORTALITY(true),
  /** A yearly probability of becoming disabled or ill. */
  DISABILITY(true),
  /** A yearly probability of recovering. */
  RECOVERY(true),
  /** A yearly probability of staying disabled. */
  PERSISTENCY(true),
  /** A yearly probability of lapse or surrender. */
  LAPSE(true),
  /** The share of policies that end at once; 0 unless shocked. */
  MASS_LAPSE(true),
  /** The same, for the management of group pension funds. */
  GROUP_PENSION_MASS_LAPSE(true),
  /** An amount of expenses. */
  EXPENSE(false),
  /** Their yearly rate of inflation. */
  EXPENSE_INFLATION(false),
  /** An annuity that may be revised. */
  ANNUITY(false),
  MEDICAL_PAYMENTS(false),
  MEDICAL_INFLATION(false);

  private final boolean probability;

  Sensitivity(boolean probability) {
    this.probability = probability;
  }

  /** Whether a shocked value must stay between 0 and 1. */
  public boolean isProbability() {
    return probability;
  }

  /** How regime tables spell it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
