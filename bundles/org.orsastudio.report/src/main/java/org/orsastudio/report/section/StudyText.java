package org.orsastudio.report.section;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.orsastudio.api.results.ComponentRecord;

/** Puts lines of the study language into the report's words: titles for names, and its own numbers and verbs. */
final class StudyText {

  private static final String NAME = "[\\p{L}_][\\p{L}\\d_]*+(?:\\.[\\p{L}\\d_]++)*+";
  private static final Pattern STRESS = Pattern.compile("(in|from) (\\d+)(?: to (\\d+))? ?: ?(.*)");
  private static final Pattern CHANGE = Pattern.compile("(" + NAME + ") ?(=|rises|falls|shifts) ?(.*)");
  private static final Pattern COMPOUNDING = Pattern.compile("\\(100% growing ([^()]+)\\) - 100%");
  /** Drivers that are a year's move and not a level, so that a lasting stress on them comes again each year. */
  private static final Pattern YEARLY_MOVE = Pattern.compile(".*\\.(price|outstanding|event_loss)");
  private static final Pattern STATEMENT =
      Pattern.compile("(" + NAME + ") ([<>]=?) (.*) in (every year|\\d+)(?: with probability (.*))?");
  private static final Pattern TOKEN = Pattern.compile(
      "(?<text>\"[^\"]*+\")|per (?<period>year|quarter|month|week|day)\\b"
      + "|(?<number>\\d[\\d_]*+(?:\\.[\\d_]++)?)(?<suffix> ?%|bp|bn|k|m)?|(?<name>" + NAME + ")|[<>]=|[*-]|,");
  private static final Map<String, String> SIGNS = Map.of("<=", "≤", ">=", "≥", "*", "×", "-", "−");

  /** What a statement of the appetite bounds; the year is a calendar year, and empty for every year. */
  record Bound(String figure, boolean floor, OptionalInt year) {
  }

  /** Such as "in 2025", "Listed equity (price)" and "fall of 35%". */
  record Stress(String period, List<String> drivers, String change) {
  }

  private final ReportContext report;
  private final Words words;

  StudyText(ReportContext report) {
    this.report = report;
    words = report.words();
  }

  static Optional<Bound> bound(String statement) {
    Matcher parts = STATEMENT.matcher(statement);
    return !parts.matches() ? Optional.empty() : Optional.of(new Bound(parts.group(1), parts.group(2).startsWith(">"),
        parts.group(4).startsWith("every") ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(parts.group(4)))));
  }

  /** Stresses that differ only by their driver share a line. One of any other form stays as written. */
  List<Stress> stresses(List<String> lines) {
    List<Stress> stresses = new ArrayList<>();
    for (String line : lines) {
      Matcher stress = STRESS.matcher(line);
      Matcher change = CHANGE.matcher(stress.matches() ? stress.group(4) : "");
      if (!change.matches()) {
        stresses.add(new Stress("", List.of(), line.matches("path \\d+")
            ? words.get("stress.path", line.substring(line.indexOf(' ') + 1)) : line));
        continue;
      }
      Stress last = stresses.isEmpty() ? null : stresses.get(stresses.size() - 1);
      String driver = driver(change.group(1));
      boolean repeats = stress.group(1).equals("from") && YEARLY_MOVE.matcher(change.group(1)).matches();
      String amount = amount(change) + (repeats ? " " + words.get("every_year") : "");
      // the same stress twice on a driver counts twice, so it keeps its own line
      if (last != null && last.period().equals(period(line)) && last.change().equals(amount)
          && !last.drivers().contains(driver)) {
        last.drivers().add(driver);
      } else {
        stresses.add(new Stress(period(line), new ArrayList<>(List.of(driver)), amount));
      }
    }
    return stresses;
  }

  private String amount(Matcher change) {
    Matcher compounding = COMPOUNDING.matcher(change.group(3));
    return change.group(2).equals("rises") && compounding.matches()
        ? words.get("change.compounding", expression(compounding.group(1)))
        : words.get(
            "change." + (change.group(2).equals("=") ? "becomes" : change.group(2)), expression(change.group(3)));
  }

  /** The years of a stress, such as "from 2025 to 2027". */
  String period(String line) {
    Matcher parts = STRESS.matcher(line);
    if (!parts.matches()) {
      return "";
    }
    return parts.group(3) == null ? words.get("stress." + parts.group(1), parts.group(2))
        : words.get("stress.between", parts.group(2), parts.group(3));
  }

  String change(String line) {
    Matcher parts = CHANGE.matcher(line);
    return parts.matches() ? words.get("pair", driver(parts.group(1)), amount(parts)) : line;
  }

  String statement(String line) {
    Matcher parts = STATEMENT.matcher(line);
    if (!parts.matches()) {
      return line;
    }
    String bound = report.fullLabel(parts.group(1)) + " " + expression(parts.group(2) + " " + parts.group(3)) + " "
        + (parts.group(4).startsWith("every") ? words.get("every_year") : words.get("stress.in", parts.group(4)));
    return parts.group(5) == null ? bound : words.get("with_probability", bound, expression(parts.group(5)));
  }

  String expression(String written) {
    return TOKEN.matcher(written).replaceAll(match -> Matcher.quoteReplacement(token(match.group())));
  }

  private String token(String written) {
    Matcher token = TOKEN.matcher(written);
    if (!token.matches() || token.group("text") != null) {
      return written;
    }
    if (token.group("period") != null) {
      return words.get("per." + token.group("period"));
    }
    if (token.group("number") != null) {
      return number(token.group("number"), Objects.requireNonNullElse(token.group("suffix"), "").strip());
    }
    if (token.group("name") != null) {
      return words.find("keyword." + written).orElseGet(() -> name(written));
    }
    // beside decimal commas, a comma would not separate
    return written.equals(",") ? words.get("argument_separator") : SIGNS.getOrDefault(written, written);
  }

  private String number(String digits, String suffix) {
    String plain = digits.replace("_", "");
    BigDecimal value = new BigDecimal(plain);
    if (suffix.equals("k")) {
      return report.numbers().write(value.movePointRight(3));
    }
    // four digits written together may be a year
    String number = digits.matches("\\d{4}") ? digits : report.numbers().write(value);
    if (suffix.isEmpty()) {
      return number;
    }
    boolean plural = suffix.matches("m|bn") && value.doubleValue() >= 2;
    return words.get(suffix.equals("%") ? "percent" : "suffix." + suffix + (plural ? ".many" : ""), number);
  }

  /** The user's own names come before the figures, as in the language. */
  private String name(String path) {
    if (path.matches("[A-Z]{1,3}")) {
      return path;
    }
    return report.defines(path) && component(path).isEmpty() ? report.fullLabel(path) : driver(path);
  }

  /** Such as "Listed equity (price)" for {@code listed.price}. */
  String driver(String path) {
    String[] parts = path.split("\\.", 2);
    Optional<ComponentRecord> owner = component(parts[0]);
    if (parts.length == 1) {
      return owner.map(this::title).orElseGet(() -> Words.capitalise(term(path)));
    }
    if (parts[0].equals("company")) {
      return Words.capitalise(term(parts[1]));
    }
    String title = owner.map(this::title)
        .or(() -> report.results().fits().stream().filter(fit -> fit.name().equals(parts[0])).findFirst()
            .map(fit -> Words.title(fit.title(), fit.name())))
        .orElseGet(() -> Words.title(parts[0], parts[0]));
    return title + " (" + term(parts[1]) + ")";
  }

  String title(ComponentRecord component) {
    String title = Words.title(component.title(), component.name());
    if (component.sort().equals("company")) {
      return words.get("company");
    }
    boolean untitledCurve = component.sort().equals("curve") && component.title().equals(component.name());
    return untitledCurve && !title.matches("(?i).*(curve|courbe).*") ? words.get("curve", title) : title;
  }

  /** A parameter of a book, a holding or the company, in lower case. */
  String term(String parameter) {
    if (parameter.matches("shift_\\d+y")) {
      return words.get("driver.node", parameter.replaceAll("\\D", ""));
    }
    return Arrays.stream(parameter.split("\\.", -1))
        .map(part -> words.find("driver." + part).orElseGet(() -> words.name(part))).collect(Collectors.joining(", "));
  }

  private Optional<ComponentRecord> component(String name) {
    return report.results().components().stream().filter(component -> component.name().equals(name)).findFirst();
  }
}
