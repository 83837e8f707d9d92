package org.orsastudio.report.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts a regime parameter's name into words. A part that has no wording stays as written, less its underscores. */
final class ParameterNames {

  private final ReportContext report;
  private final Words words;
  private final List<Modules.Entry> modules;

  ParameterNames(ReportContext report) {
    this.report = report;
    words = report.words();
    modules = Modules.all(report);
  }

  /** Such as "Market risk › Equity: Shock (listed)" for {@code scr.market.equity.shock[listed]}. */
  String full(String name) {
    return words.get("pair", module(name), term(name));
  }

  /** The module that holds the parameter, whether or not it is in the SCR's tree. */
  String module(String name) {
    String owner = owner(name);
    return entry(owner).map(Modules.Entry::path).orElseGet(() -> report.label(owner));
  }

  /** The parameter within its module, with the keys of the cell if it names one. */
  String term(String name) {
    String head = head(name);
    String last = head.substring(head.lastIndexOf('.') + 1);
    String term = words.find("term." + head).or(() -> words.find("term." + last)).orElse(last.replace('_', ' '));
    if (head.equals(name)) {
      return term;
    }
    String cell = name.substring(head.length() + 1, name.length() - 1);
    return term + " (" + keys(name, List.of(cell.split(", *", -1))) + ")";
  }

  String keys(String name, List<String> keys) {
    return keys.stream().map(key -> key(name, key)).collect(Collectors.joining(", "));
  }

  /** The keys of a module's correlations are the last names of its children. */
  String key(String name, String key) {
    return entry(owner(name)).stream().flatMap(module -> module.node().children().stream())
        .filter(child -> child.figure().endsWith("." + key)).findFirst().map(child -> Modules.label(report, child))
        .or(() -> words.find("key." + key)).orElse(key.replace('_', ' '));
  }

  private Optional<Modules.Entry> entry(String figure) {
    return modules.stream().filter(module -> module.node().figure().equals(figure)).findFirst();
  }

  private static String owner(String name) {
    String head = head(name);
    return head.contains(".") ? head.substring(0, head.lastIndexOf('.')) : head;
  }

  private static String head(String name) {
    return name.contains("[") && name.endsWith("]") ? name.substring(0, name.indexOf('[')) : name;
  }
}
