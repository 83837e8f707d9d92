package org.orsastudio.report.section;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.results.CapitalNode;

/** The capital tree as a list, parents first, with names in the report's language. */
final class Modules {

  /**
   * A module.
   *
   * @param path its label after those of the risk modules above it, since two modules can share a label
   * @param underUnassessed whether a module above it is not assessed
   */
  record Entry(CapitalNode node, String path, boolean underUnassessed) {
  }

  /** The one node below the root that is a subtotal and not a risk. */
  static final String BASIC_SCR = "bscr";

  private Modules() {
  }

  static String label(ReportContext report, CapitalNode node) {
    return report.words().find("figure." + node.figure()).orElse(node.label());
  }

  static List<Entry> all(ReportContext report) {
    List<Entry> entries = new ArrayList<>();
    collect(report, report.results().capitalTree(), "", false, entries);
    return entries;
  }

  static List<Entry> notAssessed(ReportContext report) {
    return all(report).stream().filter(entry -> entry.node().notAssessedBecause().isPresent()).toList();
  }

  private static void collect(
      ReportContext report, CapitalNode node, String prefix, boolean underUnassessed, List<Entry> entries) {
    String path = prefix + label(report, node);
    boolean subtotal = entries.isEmpty() || node.figure().equals(BASIC_SCR);
    entries.add(new Entry(node, path, underUnassessed));
    for (CapitalNode child : node.children()) {
      collect(report, child, subtotal ? "" : path + " › ", underUnassessed || node.notAssessedBecause().isPresent(),
          entries);
    }
  }
}
