package org.orsastudio.cli;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orsastudio.api.Range;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.engine.CapitalCalculator;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.results.Json;
import org.orsastudio.runtime.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code orsa scr}. */
@Command(name = "scr", description = "Aggregate modules' capital, given as item,value rows, into the SCR and the MCR.")
final class ScrCommand extends TableCommand {

  private final Installation installation;
  private final Terminal terminal;

  @Option(names = "--regime", paramLabel = "NAME", description = "solvency2 (the default) or sbr.")
  String regime = "solvency2";

  @Option(names = "--date", paramLabel = "DATE", required = true,
      description = "The date whose rules apply, such as 2024-12-31.")
  String date = "";

  @Option(names = "--unit", paramLabel = "EUROS",
      description = "What 1 in the file stands for, such as 1000. It matters to the MCR's absolute floor alone.")
  double unit = 1;

  @Option(names = "--set", paramLabel = "PARAMETER=VALUE",
      description = "Override a regime parameter. May be repeated.")
  List<String> settings = new ArrayList<>();

  @Mixin
  PluginOption pluginOption;

  ScrCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  void run() {
    pluginOption.load(installation, terminal);
    Catalog catalog = installation.catalog();
    requireAmong("regime", regime, catalog.regimes().keySet());
    if (!Range.POSITIVE.contains(unit)) {
      throw misuse("--unit must be above 0");
    }
    CapitalCalculator.Outcome outcome =
        new CapitalCalculator(new Engine(catalog), regime, date(), unit).calculate(table(), settings);
    terminal.show(outcome.warnings());
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("regime", regime);
    json.put("date", date);
    json.putAll(outcome.figures());
    json.put("warnings", outcome.warnings());
    TextTable text = new TextTable();
    outcome.figures().forEach((name, value) -> text.row(name, TextTable.amount(value, 2)));
    terminal.print(() -> Json.of(json), text::toString);
  }

  private LocalDate date() {
    try {
      return LocalDate.parse(date);
    } catch (DateTimeParseException malformed) {
      throw misuse("'" + date + "' is not a date such as 2024-12-31");
    }
  }
}
