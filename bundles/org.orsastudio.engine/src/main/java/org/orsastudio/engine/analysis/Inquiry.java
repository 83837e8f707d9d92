package org.orsastudio.engine.analysis;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.orsastudio.api.analysis.Analysis;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedInquiry;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.simulation.SimulationPlan;

/** A compiled {@code analysis} block. Immutable. */
public final class Inquiry {

  private final Model model;
  private final CheckedComponent settings;
  private final Analysis analysis;

  /**
   * Compiles a block.
   *
   * @throws InputException if its kind refuses it
   */
  public Inquiry(Model model, CheckedInquiry checked, Catalog catalog, Diagnostics diagnostics) {
    this.model = model;
    settings = checked.settings();
    String prefix = settings.name() + ".";
    model.figures().definitions().stream().filter(figure -> figure.name().startsWith(prefix)).findFirst()
        .ifPresent(taken -> {
          throw new InputException(settings.location(), "an analysis's figures start with its name, and so does "
              + taken.name() + "; choose another name");
        });
    analysis = requireNonNull(catalog.analyses().get(settings.kind()))
        .compile(new InquiryContext(model, checked, diagnostics));
  }

  public InquiryFindings run(Optional<SimulationPlan> simulation, RunOptions options, Diagnostics diagnostics) {
    InquiryFindings findings = new InquiryFindings(settings, model.horizon());
    analysis.run(new InquiryRun(model, settings, simulation, options, findings, diagnostics));
    return findings;
  }
}
