package org.orsastudio.cli;

import java.nio.file.Path;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.explain.SavedResults;
import org.orsastudio.explain.diff.Comparison;
import org.orsastudio.runtime.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code orsa diff}. */
@Command(name = "diff", description = "Show what changed between two saved runs, and what each changed input did.")
final class DiffCommand extends PluginCommand {

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder of the first run.")
  Path first;

  @Parameters(index = "1", paramLabel = "DIR", description = "That of the second.")
  Path second;

  @Option(names = "--figure", paramLabel = "NAME", description = "The figure to attribute. Default: solvency_ratio.")
  String figure = StandardFigure.SOLVENCY_RATIO.definition().name();

  @Option(names = "--scenario", paramLabel = "S", description = "Default: the central plan.")
  String scenario = Results.CENTRAL;

  @Option(names = "--all", description = "List every figure of the scenario that changed, not only the largest.")
  boolean all;

  DiffCommand(Installation installation, Terminal terminal) {
    super(installation, terminal);
  }

  @Override
  void run() {
    Comparison comparison = Comparison.of(SavedResults.read(first), SavedResults.read(second), figure, scenario,
        installation.catalog(), terminal.progress());
    terminal.print(comparison::json, () -> new DiffText(comparison).text(all));
  }
}
