package org.orsastudio.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.runtime.Installation;
import org.orsastudio.runtime.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code orsa studio}. */
@Command(name = "studio", description = "Open the workbench.")
final class StudioCommand extends PluginCommand {

  @Parameters(paramLabel = "DIR", arity = "0..1",
      description = "A study's folder or entry file, or an empty folder to start one in.")
  @Nullable Path study;

  @Option(names = "--lang", paramLabel = "CODE",
      description = "en or fr. Default: the language chosen in the workbench, or else the system's.")
  @Nullable String language;

  StudioCommand(Installation installation, Terminal terminal) {
    super(installation, terminal);
  }

  @Override
  void run() {
    Workbench workbench = installation.services(Workbench.class).stream().findFirst()
        .orElseThrow(() -> misuse("the workbench is not installed, or 'studio' is not the first argument"));
    if (language != null) {
      requireAmong("language", language, workbench.languages());
    }
    workbench.open(installation, Optional.ofNullable(study).map(StudioCommand::entry), Optional.ofNullable(language));
  }

  private static Path entry(Path study) {
    Path entry = Files.isDirectory(study) ? study.resolve("study.orsa") : study;
    if (Files.isRegularFile(entry)) {
      return entry;
    }
    String[] content = study.toFile().list();
    if (content != null && content.length == 0) {
      return study;
    }
    throw new InputException(Location.of(study.toString()), Files.isDirectory(study)
        ? "the folder holds no study.orsa; name the study's entry file, or an empty folder to start one in"
        : "there is no such study or folder");
  }
}
