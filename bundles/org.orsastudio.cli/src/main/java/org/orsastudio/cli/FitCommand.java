package org.orsastudio.cli;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.results.FitRecord;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.check.StandaloneFit;
import org.orsastudio.engine.results.FitJson;
import org.orsastudio.engine.results.Json;
import org.orsastudio.runtime.Installation;
import org.orsastudio.tables.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code orsa fit}. */
@Command(name = "fit", description = "Fit a model to a series, a table or a triangle, and test its assumptions.")
final class FitCommand extends TableCommand {

  private final Installation installation;
  private final Terminal terminal;

  @Parameters(index = "0", paramLabel = "MODEL",
      description = "Such as gbm, garch or vasicek. Several, separated by commas, are compared by AIC and BIC.")
  String models;

  @Option(names = "--sample", paramLabel = "STEP", description = "monthly or yearly: keep only period ends.")
  @Nullable String sample;

  @Option(names = "--set", paramLabel = "PARAMETER=VALUE",
      description = "One of the model's parameters, with its unit. May be repeated.")
  List<String> settings = new ArrayList<>();

  @Option(names = "--incremental", description = "A triangle's amounts are each period's payments.")
  boolean incremental;

  @Mixin
  PluginOption pluginOption;

  FitCommand(Installation installation, Terminal terminal) {
    this.installation = installation;
    this.terminal = terminal;
  }

  @Override
  void run() {
    pluginOption.load(installation, terminal);
    Catalog catalog = installation.catalog();
    List<String> names = List.of(models.split(",", -1));
    names.forEach(name -> requireAmong("model", name, catalog.models().keySet()));
    List<String> given = Stream.concat(settings.stream(), Stream.ofNullable(sample).map(step -> "sample=" + step))
        .toList();
    Table data = table();
    List<FitRecord> fits = names.stream().map(name -> new FitRecord(name, name, name,
        StandaloneFit.fit(requireNonNull(catalog.models().get(name)), data, incremental, given, catalog))).toList();
    terminal.show(fits.stream().flatMap(fit -> fit.fit().warnings().stream()).distinct().toList());
    terminal.print(
        () -> fits.size() == 1 ? FitJson.of(fits.get(0)) : Json.object("fits", fits.stream().map(FitJson::of).toList()),
        () -> FitText.of(fits));
  }
}
