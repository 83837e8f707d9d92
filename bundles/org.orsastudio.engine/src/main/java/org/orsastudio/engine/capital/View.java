package org.orsastudio.engine.capital;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Transfer;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.engine.books.Offers;

/** The terms of one calculation of a regime's tree: its basis, and whose obligations it covers. */
record View(Basis basis, @Nullable Transfer transfer) {

  static final View STANDARD = new View(Basis.STANDARD, null);

  Offers of(Offers all) {
    Offers kept = transfer == null ? all : all.of(transfer.life());
    return basis == Basis.BEFORE_REINSURANCE ? kept.beforeReinsurance() : kept;
  }

  /** A transfer keeps the modules that it lists, those inside them, and those on the way to them. */
  boolean keeps(CheckedModule module) {
    return transfer == null || module.flatten().anyMatch(
        part -> isWithin(part, transfer.underwriting()) || isWithin(part, transfer.calculated()));
  }

  boolean takesEnteredCapital(CheckedModule module) {
    return transfer == null || isWithin(module, transfer.underwriting());
  }

  private static boolean isWithin(CheckedModule module, List<String> names) {
    return names.stream().anyMatch(name -> (module.figure() + ".").startsWith(name + "."));
  }
}
