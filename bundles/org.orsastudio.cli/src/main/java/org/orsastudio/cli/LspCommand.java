package org.orsastudio.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.orsastudio.ide.EditingService;
import org.orsastudio.lsp.OrsaLanguageServer;
import org.orsastudio.runtime.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code orsa lsp}. */
@Command(name = "lsp", description = "Serve an editor over the language server protocol, on standard input and output.")
final class LspCommand extends PluginCommand {

  @Option(names = "--stdio", hidden = true, description = "Some editors add it. There is no other transport.")
  boolean stdio;

  private boolean orderly;

  LspCommand(Installation installation, Terminal terminal) {
    super(installation, terminal);
  }

  @Override
  void run() {
    orderly = OrsaLanguageServer.serve(new EditingService(installation.catalog()), installation.version(), System.in,
        new FileOutputStream(FileDescriptor.out));
  }

  /** The protocol asks for 1 if the client leaves without a shutdown. */
  @Override
  int status() {
    return orderly ? 0 : 1;
  }
}
