package org.orsastudio.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.results.StudyResults;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that projects a study. */
abstract class StudyCommand extends Subcommand {

  final Installation installation;
  final Terminal terminal;

  @Parameters(paramLabel = "STUDY", description = "The study's entry file, or a folder that holds study.orsa.")
  Path study;

  @Option(names = "--set", paramLabel = "DRIVER=VALUE",
      description = "Override an assumption or a regime parameter, with its unit. May be repeated.")
  List<String> settings = new ArrayList<>();

  StudyCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  final Path entryFile() {
    return Files.isDirectory(study) ? study.resolve("study.orsa") : study;
  }

  final Plan compile() {
    return new Engine(installation.catalog()).compile(entryFile(), settings);
  }

  /** Runs the plan and shows its warnings. */
  final StudyResults project(Plan plan, RunOptions options) {
    StudyResults results = plan.run(options);
    terminal.show(results.warnings());
    return results;
  }
}
