package org.orsastudio.cli;

import org.orsastudio.runtime.Installation;
import picocli.CommandLine.Mixin;

/** A command that uses the services of the installation and of plug-ins. */
abstract class PluginCommand extends Subcommand {

  final Installation installation;
  final Terminal terminal;

  @Mixin
  PluginOption pluginOption;

  PluginCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  final void prepare() {
    pluginOption.load(installation, terminal);
  }
}
