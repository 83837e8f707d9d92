package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.results.CapitalNode;

/** The capital tree as a list, parents first, with names in the report's language. */
final class Modules {

  /**
   * A module.
   *
   * @param path its label after those of the risk modules above it, since two modules can share a label
   * @param family the path of the outermost risk module that holds it, or its own if it is one
   * @param underUnassessed whether a module above it is not assessed
   */
  record Entry(CapitalNode node, String path, String family, boolean underUnassessed) {
  }

  /** The one node below the root that is a subtotal and not a risk. */
  static final String BASIC_SCR = "bscr";

  private static final String SEPARATOR = " › ";

  private Modules() {
  }

  static String label(ReportContext report, CapitalNode node) {
    return report.words().find("figure." + node.figure()).orElseGet(() -> report.words().phrase(node.label()));
  }

  /** The risk modules and adjustments that make up the SCR, with the basic SCR opened into its own. */
  static Stream<CapitalNode> risks(CapitalNode parent) {
    return parent.children().stream().flatMap(
        node -> node.figure().equals(BASIC_SCR) && !node.children().isEmpty() ? risks(node) : Stream.of(node));
  }

  /** A text that starts with a module's path, from that module's own label on. */
  static String withoutParents(String text) {
    return text.contains(SEPARATOR) ? text.substring(text.lastIndexOf(SEPARATOR) + SEPARATOR.length()) : text;
  }

  static List<Entry> all(ReportContext report) {
    List<Entry> entries = new ArrayList<>();
    collect(report, report.results().capitalTree(), List.of(), false, entries);
    return entries;
  }

  /** Those that are not assessed although their parent is. */
  static List<Entry> notAssessed(ReportContext report) {
    return all(report).stream()
        .filter(entry -> entry.node().notAssessedBecause().isPresent() && !entry.underUnassessed()).toList();
  }

  private static void collect(
      ReportContext report, CapitalNode node, List<String> above, boolean underUnassessed, List<Entry> entries) {
    List<String> path = Stream.concat(above.stream(), Stream.of(label(report, node))).toList();
    boolean subtotal = entries.isEmpty() || node.figure().equals(BASIC_SCR);
    entries.add(new Entry(node, String.join(SEPARATOR, path), path.get(0), underUnassessed));
    for (CapitalNode child : node.children()) {
      collect(report, child, subtotal ? List.of() : path, underUnassessed || node.notAssessedBecause().isPresent(),
          entries);
    }
  }
}
