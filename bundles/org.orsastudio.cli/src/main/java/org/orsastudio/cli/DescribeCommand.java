package org.orsastudio.cli;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.orsastudio.api.Kind;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.builtin.CompanyParameters;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.builtin.NeedsParameters;
import org.orsastudio.dsl.builtin.SimulationParameters;
import org.orsastudio.engine.results.Json;
import org.orsastudio.runtime.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code orsa describe}: the reference of parameters, from the declarations that the checker itself uses. */
@Command(name = "describe", description = "List the kinds of component, or show the parameters of one.")
final class DescribeCommand extends PluginCommand {

  private record Entry(String sort, String name, String help, List<Parameter> parameters) {
  }

  @Parameters(arity = "0..1", paramLabel = "KIND", description = "Such as non_life, equity, company or gbm.")
  String name = "";

  DescribeCommand(Installation installation, Terminal terminal) {
    super(installation, terminal);
  }

  @Override
  void run() {
    List<Entry> all = entries(installation.catalog());
    if (name.isEmpty()) {
      Map<String, List<String>> bySort = all.stream().collect(
          Collectors.groupingBy(Entry::sort, LinkedHashMap::new, Collectors.mapping(Entry::name, Collectors.toList())));
      terminal.print(() -> Json.of(bySort), () -> bySort.entrySet().stream()
          .map(sort -> sort.getKey() + ": " + String.join(", ", sort.getValue()) + "\n").collect(Collectors.joining()));
      return;
    }
    requireAmong("kind", name, all.stream().map(Entry::name).toList());
    List<Entry> named = all.stream().filter(entry -> entry.name().equals(name)).toList();
    terminal.print(() -> Json.object("kinds", named.stream().map(DescribeCommand::json).toList()),
        () -> named.stream().map(DescribeCommand::text).collect(Collectors.joining("\n")));
  }

  private static List<Entry> entries(Catalog catalog) {
    List<Entry> entries = new ArrayList<>();
    BiConsumer<String,
        List<Parameter>> block = (word, parameters) -> entries.add(new Entry("block", word, "", parameters));
    block.accept("company", CompanyParameters.ALL);
    block.accept("curve", MarketParameters.CURVE);
    block.accept("currency", MarketParameters.FOREIGN_CURRENCY);
    block.accept("needs", NeedsParameters.NEEDS);
    block.accept("risk", NeedsParameters.RISK);
    block.accept("simulation", SimulationParameters.ALL);
    HoldingParameters.BY_KIND.forEach((kind, parameters) -> entries.add(new Entry("holding", kind, "", parameters)));
    BiConsumer<String, Map<String, ? extends Kind>> offered = (sort, kinds) ->
        kinds.values().forEach(kind -> entries.add(new Entry(sort, kind.name(), kind.help(), kind.parameters())));
    offered.accept("book", catalog.books());
    offered.accept("fit", catalog.models());
    offered.accept("process", catalog.processes());
    offered.accept("analysis", catalog.analyses());
    offered.accept("module", catalog.modules());
    offered.accept("curve rule", catalog.curveRules());
    return entries;
  }

  private static JsonObject json(Entry entry) {
    return Json.object("sort", entry.sort(), "name", entry.name(), "help", entry.help(),
        "parameters", entry.parameters().stream().map(parameter -> Json.object("name", parameter.name(),
            "type", parameter.type(), "takes", takes(parameter), "help", parameter.help())).toList());
  }

  private static String text(Entry entry) {
    return entry.sort() + " " + entry.name() + (entry.help().isEmpty() ? "" : ": " + entry.help()) + "\n"
        + entry.parameters().stream().map(parameter ->
            "\n  " + parameter.name() + " (" + takes(parameter) + ")\n      " + parameter.help())
                .collect(Collectors.joining()) + "\n";
  }

  private static String takes(Parameter parameter) {
    String type = parameter.type().name().toLowerCase(Locale.ROOT);
    String values = switch (parameter.type()) {
      case CHOICE -> parameter.choices().isEmpty() ? "a word" : String.join(" | ", parameter.choices());
      case TEXT, TABLE, TRIANGLE, FILE -> type;
      default -> type + ", " + parameter.unit().description()
          + (parameter.range().equals(Range.ANY) ? "" : ", " + parameter.range().describe(parameter.unit()));
    };
    Optional<String> fallback = parameter.defaultChoice()
        .or(() -> parameter.defaultNumber().stream().mapToObj(parameter.unit()::format).findFirst());
    return values + "; " + fallback.map(value -> "default " + value)
        .orElse(parameter.isRequired() && !parameter.is(Parameter.Trait.FAMILY) ? "required" : "optional");
  }
}
