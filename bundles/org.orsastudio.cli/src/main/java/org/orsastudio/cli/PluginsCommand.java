package org.orsastudio.cli;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.orsastudio.engine.results.Json;
import org.orsastudio.runtime.Installation;
import org.orsastudio.runtime.Plugin;
import picocli.CommandLine.Command;

/** {@code orsa plugins}. */
@Command(name = "plugins", description = "List the bundles that are loaded, what each offers, and any that failed.")
final class PluginsCommand extends PluginCommand {

  PluginsCommand(Installation installation, Terminal terminal) {
    super(installation, terminal);
  }

  @Override
  void run() {
    Map<String, List<String>> shipped = installation.shippedOffers();
    Map<String, String> versions = installation.bundleVersions();
    List<Plugin> plugins = installation.plugins();
    terminal.print(
        () -> Json.object("plugins", plugins.stream().map(Plugin::json).toList(),
            "shipped", shipped.entrySet().stream().map(bundle -> Json.object("name", bundle.getKey(),
                "version", versions.getOrDefault(bundle.getKey(), ""), "offers", bundle.getValue())).toList()),
        () -> "Shipped\n" + shipped.entrySet().stream()
            .map(bundle ->
                "  " + bundle.getKey() + " " + versions.get(bundle.getKey()) + "\n" + text(bundle.getValue()))
            .collect(Collectors.joining())
            + "\nPlug-ins\n" + (plugins.isEmpty() ? "  none\n" : "")
            + plugins.stream().map(PluginsCommand::text).collect(Collectors.joining()));
  }

  private static String text(Plugin plugin) {
    return "  " + (plugin.name() + " " + plugin.version()).strip() + ", from " + plugin.file() + "\n"
        + plugin.problem().map(problem -> "    not loaded: " + problem + "\n").orElse(text(plugin.offers()));
  }

  /** One line for each sort. */
  private static String text(List<String> offers) {
    Map<String, String> bySort = offers.stream().collect(Collectors.groupingBy(
        offer -> offer.substring(0, offer.lastIndexOf(' ')), TreeMap::new,
        Collectors.mapping(offer -> offer.substring(offer.lastIndexOf(' ') + 1), Collectors.joining(", "))));
    return bySort.entrySet().stream().map(sort -> "    " + sort.getKey() + ": " + sort.getValue() + "\n")
        .collect(Collectors.joining());
  }
}
