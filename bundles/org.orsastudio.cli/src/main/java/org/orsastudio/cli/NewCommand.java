package org.orsastudio.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.engine.results.Json;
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
    Map<String, Map<String, URL>> templates = installation.templates();
    requireAmong("template", template, templates.keySet());
    Map<String, URL> files = requireNonNull(templates.get(template));
    try {
      requireEmpty();
      for (Map.Entry<String, URL> file : files.entrySet()) {
        Path target = folder.resolve(file.getKey());
        Files.createDirectories(target.resolveSibling(""));
        try (InputStream content = file.getValue().openStream()) {
          Files.copy(content, target);
        }
      }
    } catch (FileSystemException failure) {
      throw cannotWrite(folder, failure);
    }
    List<String> written = files.keySet().stream().map(name -> folder.resolve(name).toString()).toList();
    terminal.print(() -> Json.object("study", folder.resolve("study.orsa"), "files", written),
        () -> String.join("\n", written) + "\n");
    terminal.note("Next: orsa run " + folder.resolve("study.orsa"));
  }

  private void requireEmpty() throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isPresent()) {
          throw new InputException(Location.of(folder.toString()), "the folder is not empty, so nothing was copied");
        }
      }
    }
  }
}
