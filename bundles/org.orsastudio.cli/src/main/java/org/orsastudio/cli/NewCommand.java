package org.orsastudio.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.orsastudio.engine.results.Json;
import org.orsastudio.runtime.Installation;
import org.orsastudio.runtime.Templates;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code orsa new}. */
@Command(name = "new", description = "Copy an example into a new or empty folder, as a starting point.")
final class NewCommand extends Subcommand {

  private final Installation installation;
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The folder to fill.")
  Path folder;

  @Option(names = "--template", paramLabel = "NAME", description = "The example to copy. Default: motor.")
  String template = "motor";

  NewCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  void run() throws IOException {
    Templates templates = installation.templates();
    requireAmong("template", template, templates.names());
    List<String> written = templates.copy(template, folder).stream().map(Path::toString).toList();
    terminal.print(() -> Json.object("study", folder.resolve("study.orsa"), "files", written),
        () -> String.join("\n", written) + "\n");
    terminal.note("Next: orsa run " + folder.resolve("study.orsa"));
  }
}
