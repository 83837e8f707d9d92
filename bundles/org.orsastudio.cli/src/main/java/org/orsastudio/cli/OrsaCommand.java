package org.orsastudio.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Objects;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.runtime.Installation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The {@code orsa} command, and the one place where failures become messages and exit statuses. */
@Command(name = "orsa", mixinStandardHelpOptions = true, scope = CommandLine.ScopeType.INHERIT,
    description = "Own risk and solvency assessment, from study files to a report.",
    exitCodeListHeading = "%nExit status:%n", exitCodeList = {"0:done", "1:internal fault", "2:bad input or usage",
        "3:done, but the appetite is breached (with --fail-on-breach)"})
final class OrsaCommand {

  private static final int INTERNAL_FAULT = 1;
  private static final int BAD_INPUT = 2;

  private OrsaCommand() {
  }

  static int execute(Installation installation, PrintWriter out, PrintWriter err, String... arguments) {
    Terminal terminal = new Terminal(out, err, Arrays.asList(arguments).contains("--json"));
    CommandLine commands = new CommandLine(new OrsaCommand())
        .addSubcommand(new RunCommand(installation, terminal))
        .addSubcommand(new CheckCommand(installation, terminal))
        .addSubcommand(new NewCommand(installation, terminal))
        .addSubcommand(new ExplainCommand(installation, terminal))
        .addSubcommand(new DiffCommand(installation, terminal))
        .addSubcommand(new ReserveCommand(terminal))
        .addSubcommand(new FitCommand(installation, terminal))
        .addSubcommand(new CurveCommand(terminal))
        .addSubcommand(new ScrCommand(installation, terminal))
        .addSubcommand(new DescribeCommand(installation, terminal))
        .addSubcommand(new StudioCommand(installation, terminal))
        .addSubcommand(new PluginsCommand(installation, terminal))
        .addSubcommand(new LspCommand(installation, terminal))
        .setOut(out).setErr(err).setExpandAtFiles(false);
    commands.getCommandSpec().version("ORSA Studio " + installation.version());
    try {
      CommandLine.ParseResult parsed = commands.parseArgs(arguments);
      if (!CommandLine.printHelpIfRequested(parsed)) {
        if (!parsed.hasSubcommand()) {
          commands.usage(err);
          return BAD_INPUT;
        }
        Subcommand command = parsed.subcommand().commandSpec().commandLine().getCommand();
        command.prepare();
        command.run();
        return command.status();
      }
      return 0;
    } catch (ParameterException misuse) {
      terminal.fail(misuse.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(misuse, err);
      terminal.note("Try '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return BAD_INPUT;
    } catch (InputException refusal) {
      terminal.refuse(refusal.diagnostics());
      return BAD_INPUT;
    } catch (OutOfMemoryError full) {
      terminal.fail("out of memory; give Java more, as with ORSA_JAVA_OPTIONS=-Xmx4g, or ask for fewer paths");
      return INTERNAL_FAULT;
    } catch (IOException | RuntimeException | LinkageError | VirtualMachineError fault) {
      terminal.fail(installation.blame(fault)
          .orElse("internal fault: " + Objects.requireNonNullElse(fault.getMessage(), fault.toString())));
      if (Arrays.asList(arguments).contains("--debug")) {
        fault.printStackTrace(err);
      } else {
        terminal.note("Run again with --debug for the details.");
      }
      return INTERNAL_FAULT;
    } finally {
      out.flush();
      err.flush();
    }
  }
}
