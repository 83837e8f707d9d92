package org.orsastudio.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.engine.explain.Derivation;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.engine.explain.Expression;
import org.orsastudio.engine.explain.Heading;
import org.orsastudio.engine.explain.Origin;

/** What can be said of a figure from the results alone: its formula in words, and the saved values that those name. */
final class SavedFormulas {

  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*(?:\\.[\\p{L}\\d_]+)*");
  private static final Pattern PLAIN = Pattern.compile("[^ ]+(?: [-+] [^ ]+)*|[^ ]+ / [^ ]+");
  /** The results hold no capital tree, but these names are the same under every shipped regime. */
  private static final Pattern BESIDE_BASIC_SCR = Pattern.compile("bscr|scr\\.(operational|lac_\\w+)");

  private static final String SUM_OF_MODULES = "sum of the modules inside it";

  private final SavedResults run;
  private final String scenario;
  private final Map<String, Explanation> known = new HashMap<>();

  SavedFormulas(SavedResults run, String scenario) {
    this.run = run;
    this.scenario = scenario;
  }

  Explanation figure(FigureDefinition figure, int year) {
    double value = run.value(scenario, year, figure.name());
    return known.computeIfAbsent(figure.name() + " " + year, key -> Explanation.of(Heading.of(figure, year), value,
        () -> Double.isNaN(value) ? Derivation.missing(run.notAssessedBecause(figure.name())
            .map(reason -> "it is not assessed: " + reason).orElse("it does not exist in this year"))
            : derive(figure, year)));
  }

  private Derivation derive(FigureDefinition figure, int year) {
    return arithmetic(figure, year).map(Derivation::of).orElseGet(() -> {
      List<String> names = NAME.matcher(figure.formula()).results().map(MatchResult::group).distinct().toList();
      boolean looksBack = year > 0 && figure.formula().matches(".*(a year earlier|increase in).*");
      Stream<Explanation> figures = Stream.concat(
              names.stream().filter(name -> isQuoted(name, figure)).flatMap(name -> find(name, figure).stream()),
              inside(figure.name())).distinct()
          .flatMap(part -> Stream.of(year, looksBack ? year - 1 : year).distinct().map(at -> figure(part, at)))
          .filter(part -> !Double.isNaN(part.value()));
      Stream<Explanation> drivers = names.stream().flatMap(name -> driver(name, figure, year).stream());
      return Derivation.unstated(figure.formula(),
          Stream.of(figures, drivers, parameters(figure.name())).flatMap(parts -> parts).toList());
    });
  }

  /** A word such as "claims" in a sentence need not be the figure of that name. */
  private static boolean isQuoted(String name, FigureDefinition figure) {
    return name.contains("_") || name.contains(".") || name.endsWith("scr") || name.equals("mcr")
        || figure.formula().contains(", " + name + ")");
  }

  /** For a formula that is only a sum, a difference or a quotient of figures. */
  private Optional<Formula> arithmetic(FigureDefinition figure, int year) {
    if (figure.formula().equals(SUM_OF_MODULES)) {
      // Which modules are inside it is only inferred from their names, so a sum that fails says nothing.
      return Optional.of(Expression.sum(inside(figure.name()).map(part -> figure(part, year))
          .filter(part -> !Double.isNaN(part.value())).toList()))
          .filter(sum -> Expression.of(sum).gives(run.value(scenario, year, figure.name())));
    }
    if (!PLAIN.matcher(figure.formula()).matches()) {
      return Optional.empty();
    }
    String[] words = ("+ " + figure.formula()).split(" ", -1);
    Formula total = Expression.number(0);
    for (int index = 0; index < words.length; index += 2) {
      Optional<Explanation> part = find(words[index + 1], figure).map(found -> figure(found, year));
      if (part.isEmpty() || Double.isNaN(part.get().value())) {
        return Optional.empty();
      }
      total = switch (words[index]) {
        case "+" -> total.plus(part.get());
        case "-" -> total.minus(part.get());
        default -> total.over(part.get());
      };
    }
    return Optional.of(total);
  }

  /** A book's formulas name its own figures without their prefix, and those of the own view name the regime's. */
  private Optional<FigureDefinition> find(String name, FigureDefinition within) {
    String owner = within.name();
    Stream<String> prefixes = owner.startsWith("book.") ? Stream.of(prefix(owner))
        : Stream.of(prefix(owner), owner.startsWith(SolvencyNeeds.OWN) ? SolvencyNeeds.OWN : "", "");
    return prefixes.map(prefix -> run.definitions().get(prefix + name)).filter(Objects::nonNull)
        .filter(found -> !found.equals(within)).findFirst();
  }

  private static String prefix(String name) {
    return name.substring(0, name.lastIndexOf('.') + 1);
  }

  private Stream<FigureDefinition> inside(String module) {
    Predicate<String> beside = BESIDE_BASIC_SCR.asMatchPredicate();
    Predicate<String> child = switch (module) {
      case "scr" -> beside;
      case "bscr" -> beside.negate().and(name -> prefix(name).equals("scr."));
      default -> name -> prefix(name).equals(module + ".") && module.matches("(scr|mcr|risk_margin)\\b.*");
    };
    return run.definitions().values().stream()
        .filter(figure -> child.test(figure.name()) && !figure.name().endsWith(".diversification"));
  }

  private Optional<Explanation> driver(String name, FigureDefinition within, int year) {
    String path = (within.name().startsWith("book.") ? prefix(within.name()).substring("book.".length()) : "company.")
        + name;
    return Optional.ofNullable(run.drivers().get(path)).filter(driver -> year < driver.planned().size())
        .map(driver -> known.computeIfAbsent(path + " planned " + year, key -> Explanation.of(
            Heading.of(path, year, Unit.NUMBER).named(path), driver.planned().get(year), () -> Derivation.input(
                new Origin(driver.location(), driver.written(), Optional.empty()),
                (driver.written().isEmpty() ? "the default, " : "as planned, ") + "before any stress or action",
                    List.of()))));
  }

  private Stream<Explanation> parameters(String module) {
    return run.parameters().stream()
        .filter(entry -> entry.name().equals(module) || prefix(entry.name().split("\\[", 2)[0]).equals(module + "."))
        .map(entry -> known.computeIfAbsent(entry.name() + " at " + entry.location(), key -> Explanation.of(
            Heading.timeless(entry.name(), Unit.NUMBER).named(entry.name()), Double.NaN, () -> Derivation.input(
                new Origin(entry.location(), Optional.of(onOneLine(entry.value())), Origin.of(entry).source()),
                    entry.validFrom().map(date -> "in force from " + date).orElse(""), List.of()))));
  }

  /** A table has a line for each row, after one for its columns if it has any. */
  private static String onOneLine(String value) {
    return value.lines().map(row -> row.startsWith("\t") ? "columns" + row : row)
        .map(row -> row.replaceFirst("\t", ": ").replace("\t", ", ")).collect(Collectors.joining("; "));
  }
}
