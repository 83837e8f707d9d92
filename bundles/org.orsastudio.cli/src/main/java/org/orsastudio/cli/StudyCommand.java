package org.orsastudio.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.orsastudio.runtime.Installation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that projects a study. */
abstract class StudyCommand extends PluginCommand {

  @Parameters(paramLabel = "STUDY", description = "The study's entry file, or a folder that holds study.orsa.")
  Path study;

  @Option(names = "--set", paramLabel = "DRIVER=VALUE",
      description = "Override an assumption or a regime parameter, with its unit. May be repeated.")
  List<String> settings = new ArrayList<>();

  StudyCommand(Installation installation, Terminal terminal) {
    super(installation, terminal);
  }

  final Path entryFile() {
    return Files.isDirectory(study) ? study.resolve("study.orsa") : study;
  }
}
