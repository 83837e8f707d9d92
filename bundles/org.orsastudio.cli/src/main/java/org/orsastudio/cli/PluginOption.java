package org.orsastudio.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.orsastudio.runtime.Installation;
import picocli.CommandLine.Option;

/** The option {@code --plugins}. */
final class PluginOption {

  @Option(names = "--plugins", paramLabel = "DIR",
      description = "Also load the plug-ins (jars) of this folder. May be repeated.")
  List<Path> folders = new ArrayList<>();

  void load(Installation installation, Terminal terminal) {
    terminal.show(installation.loadPlugins(folders));
  }
}
