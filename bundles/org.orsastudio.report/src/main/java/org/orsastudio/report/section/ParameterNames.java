package org.orsastudio.report.section;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a regime parameter's name into words. A part that has no wording stays as written, less its underscores. */
final class ParameterNames {

  private static final Pattern TEXT = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");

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
    String owner = isModule(name) ? name : owner(name);
    return entry(owner).map(Modules.Entry::path).orElseGet(() -> report.label(owner));
  }

  /** The parameter within its module, with the keys of the cell if it names one. */
  String term(String name) {
    if (isModule(name)) {
      return words.get("parameter.entered");
    }
    String head = head(name);
    String last = head.substring(head.lastIndexOf('.') + 1);
    String term = words.find("term." + head).or(() -> words.find("term." + last))
        .orElseGet(() -> Words.capitalise(words.name(last)));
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
        .or(() -> words.find("key." + key)).orElseGet(() -> words.name(key));
  }

  /** A value as the regime writes it, in the report's numbers. A list of names is put into words. */
  String value(String name, String written) {
    if (written.matches("[a-z]\\w*")) {
      return key(name, written);
    }
    if (!written.matches("\".*\"")) {
      return report.text().expression(written);
    }
    // a long text is written as several, side by side
    String text = TEXT.matcher(written).results().map(part -> part.group(1).replace("\"\"", "\""))
        .collect(Collectors.joining());
    return !text.matches("[a-z][\\w.]*(, *[a-z][\\w.]*)*") ? text : words.list(Stream.of(text.split(", *", -1))
        .map(item -> item.startsWith("scr.") || entry(item).isPresent() ? report.fullLabel(item) : key(name, item))
        .toList());
  }

  /** A source is a document's title, perhaps with a citation after a colon. A user's own stays as written. */
  String source(String source) {
    int colon = source.indexOf(": ");
    String title = colon < 0 ? source : source.substring(0, colon);
    if (colon < 0 || words.template(title).equals(title)) {
      return words.template(source);
    }
    return words.get("pair", words.template(title), words.phrase(source.substring(colon + 2)));
  }

  /** A study may enter a module's whole amount. Only the SCR's modules are in the tree. */
  private boolean isModule(String name) {
    return entry(name).isPresent() || !name.contains(".") || (name.startsWith("risk_margin.") && report.defines(name));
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
