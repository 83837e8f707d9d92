package org.orsastudio.book.creditor;

import java.util.List;
import org.orsastudio.api.Parameter;

/** The four scenarios of the risk budget. Each lets some drivers vary and holds the others to the plan. */
enum Threat {
  VOLUME("Lower volume", MarginDriver.EXPOSURE),
  CLAIMS("More claims", MarginDriver.FREQUENCY),
  YIELD("Lower yield", MarginDriver.YIELD),
  EXPENSES("Higher unit cost", MarginDriver.UNIT_COST);

  final String label;
  /** The driver that stands for it when it is a stress. */
  final MarginDriver lead;

  Threat(String label, MarginDriver lead) {
    this.label = label;
    this.lead = lead;
  }

  List<Parameter> parameters() {
    return switch (this) {
      case VOLUME -> List.of(CreditorParameters.EXPOSURE, CreditorParameters.NEW_CONTRACTS,
          CreditorParameters.WITHDRAWAL, CreditorParameters.LAPSE, CreditorParameters.FINANCED_AMOUNT);
      case CLAIMS -> List.of(CreditorParameters.FREQUENCY, CreditorParameters.MORTALITY,
          CreditorParameters.OUTSTANDING_BALANCE, CreditorParameters.INSTALMENT, CreditorParameters.MONTHS_PAID);
      case YIELD -> List.of(CreditorParameters.YIELD);
      case EXPENSES -> List.of(CreditorParameters.UNIT_COST);
    };
  }
}
