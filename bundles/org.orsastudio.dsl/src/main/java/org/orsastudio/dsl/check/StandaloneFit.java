package org.orsastudio.dsl.check;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.load.StudyLoader;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.regime.Assignment;
import org.orsastudio.tables.Table;

/** Fits a model without a study, with its parameters checked as a study's would be. */
public final class StandaloneFit {

  private StandaloneFit() {
  }

  /**
   * Fits a model to a table.
   *
   * @param settings each {@code parameter=value}, in the study language
   * @throws InputException if a setting is wrong or the data cannot support the model
   */
  public static Fit fit(ModelKind kind, Table data, boolean incremental, List<String> settings, Catalog catalog) {
    Diagnostics diagnostics = new Diagnostics();
    // A fit's parameters are constants, so any frame will do.
    Header frame = new Header("", LocalDate.EPOCH, 1, "XXX", Optional.empty(), data.location());
    Declared declared = new Declared(kind.name(), kind.name(), kind.name(), kind.parameters(), data.location(),
        new Assumptions(frame, diagnostics), diagnostics);
    for (Assignment setting : StudyLoader.loadSettings(settings, catalog).all(Assignment.class)) {
      if (setting.getValue() == null || !setting.getKeys().isEmpty()) {
        throw new InputException(Nodes.location(setting), "expected parameter=value");
      }
      declared.write(setting.getPath(), setting.getValue(), Nodes.location(setting));
    }
    CheckedComponent arguments = declared.check();
    diagnostics.throwIfErrors();
    return FittedModel.fit(kind, data, incremental, arguments);
  }
}
