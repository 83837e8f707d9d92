package org.orsastudio.cli;

import java.util.List;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.results.Json;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.runtime.Installation;
import picocli.CommandLine.Command;

/** {@code orsa check}. It projects the scenarios too, since only that shows whether a stress stays in range. */
@Command(name = "check", description = "Validate a study and its tables. Writes nothing.")
final class CheckCommand extends StudyCommand {

  CheckCommand(Installation installation, Terminal terminal) {
    super(installation, terminal);
  }

  @Override
  void run() {
    Plan plan = new Engine(installation.catalog()).compile(entryFile(), settings);
    StudyResults results = plan.run(RunOptions.asDeclared().withPaths(0));
    terminal.show(results.warnings());
    int warnings = results.warnings().size();
    terminal.print(() -> Json.object("ok", true, "errors", List.of(), "warnings", results.warnings()),
        () -> entryFile() + ": no errors, " + warnings + (warnings == 1 ? " warning\n" : " warnings\n"));
  }
}
