package org.orsastudio.dsl.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.orsastudio.api.fit.TailParameters;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.dsl.builtin.NeedsParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedNeeds;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.study.Needs;
import org.orsastudio.model.study.OwnRisk;

/** Checks the {@code needs} block. */
final class NeedsChecker {

  private static final String NAME = "needs";

  private final Needs needs;
  private final Declared settings;
  private final List<Declared> risks = new ArrayList<>();
  private final Diagnostics diagnostics;

  private NeedsChecker(Needs needs, Assumptions assumptions, Diagnostics diagnostics) {
    this.needs = needs;
    this.diagnostics = diagnostics;
    settings = new Declared(NAME, NAME, NAME, NeedsParameters.NEEDS, Nodes.location(needs), assumptions, diagnostics);
    settings.write(needs);
    UniqueNames names = new UniqueNames(diagnostics);
    for (OwnRisk own : needs.getRisks()) {
      if (names.claim(own.getRisk().getName(), Nodes.location(own))) {
        Declared risk = new Declared(NAME + "." + own.getRisk().getName(), own.getRisk().getTitle(), "risk",
            NeedsParameters.RISK, Nodes.location(own), assumptions, diagnostics);
        risk.write(own);
        risks.add(risk);
      }
    }
  }

  /** Declares the block's slots, if the study has one. */
  static Optional<NeedsChecker> declare(List<Needs> blocks, Assumptions assumptions, Diagnostics diagnostics) {
    UniqueNames names = new UniqueNames(diagnostics);
    blocks.forEach(block -> names.claim(NAME, Nodes.location(block)));
    return blocks.stream().findFirst().map(block -> new NeedsChecker(block, assumptions, diagnostics));
  }

  static List<FigureDefinition> figures() {
    return List.of(
        new FigureDefinition(SolvencyNeeds.TOTAL, "Overall solvency needs", FigureDefinition.Measure.BALANCE,
            "scr + solvency_needs.parameters + solvency_needs.measure + solvency_needs.other_risks"),
        new FigureDefinition(SolvencyNeeds.RATIO, "Cover of the overall solvency needs", FigureDefinition.Measure.RATIO,
            "own_funds / solvency_needs"));
  }

  CheckedNeeds check(OverrideChecker overrides) {
    UniqueNames targets = new UniqueNames(diagnostics);
    List<RegimeEntry> parameters = overrides.check(needs.getParameters().stream()
        .filter(own -> targets.claim(OverrideChecker.target(own), Nodes.location(own))).toList());
    for (RegimeEntry entry : parameters) {
      if (!List.of(CheckedRegime.SCR, CheckedRegime.BASIC_SCR).contains(entry.module().split("\\.", 2)[0])) {
        diagnostics.error(entry.record().location(),
            "own parameters are those of the SCR: the needs are set against the regime's balance sheet");
      }
    }
    CheckedComponent given = settings.check();
    boolean ownMeasure = NeedsParameters.NEEDS.stream().allMatch(given::has)
        && NeedsParameters.NEEDS.stream().anyMatch(given::isWritten);
    return new CheckedNeeds(ownMeasure ? Optional.of(TailParameters.read(given)) : Optional.empty(), parameters,
        risks.stream().map(Declared::check).toList(), Nodes.location(needs));
  }
}
