package org.orsastudio.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.dsl.check.Inventory;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.ide.Completion.Sort;
import org.orsastudio.model.core.Component;
import org.orsastudio.model.core.Declaration;
import org.orsastudio.model.core.FitLiteral;
import org.orsastudio.model.core.Named;
import org.orsastudio.model.portfolio.Book;
import org.orsastudio.model.portfolio.Curve;
import org.orsastudio.model.portfolio.Holding;
import org.orsastudio.model.riskmap.Risk;
import org.orsastudio.model.scenario.Inquiry;
import org.orsastudio.model.scenario.RandomFactor;
import org.orsastudio.model.scenario.Scenario;
import org.orsastudio.model.study.Assumption;

/** The names that a study gives: declarations, drivers, estimates and figures. */
final class StudyNames {

  private static final String COMPANY = "company.";
  /** Paths whose second part is a name of the user's, by their first. */
  private static final Map<String, Class<? extends Named>> GROUPS =
      Map.of("needs", Risk.class, "simulation", RandomFactor.class, "analysis", Inquiry.class,
          "book", Book.class, "holding", Holding.class);

  private final Draft draft;
  private final Descriptions descriptions;
  private final Supplier<Optional<StudyResults>> results;

  StudyNames(Draft draft, Supplier<Optional<StudyResults>> results) {
    this.draft = draft;
    this.descriptions = new Descriptions(draft);
    this.results = results;
  }

  Stream<Meaning> declared(Predicate<Named> sort) {
    return draft.declared().stream().filter(sort).map(this::declaration);
  }

  Meaning declaration(Named named) {
    Supplier<List<String>> lines = () -> draft.inventory().entry(named.getName())
        .filter(entry -> named instanceof Assumption && entry.parameter().isEmpty()).map(descriptions::entry)
        .orElseGet(() -> descriptions.declaration(named));
    return Meaning.of(named.getName(), Sort.NAME, Outliner.keyword(named),
        Objects.requireNonNullElse(named.getTitle(), "")).described(lines)
        .givenAt(Optional.of(Nodes.nameLocation(named))).ownedBy(Optional.of(named), 0);
  }

  /** What a stress can change. A curve's name stands for all its rates. */
  Stream<Meaning> drivers() {
    return Stream.concat(declared(Curve.class::isInstance), entries(Inventory.Entry::isDriver));
  }

  /** The drivers that {@code every} can reach, such as {@code equity.price}. */
  Stream<Meaning> groups() {
    return entries(Inventory.Entry::isDriver).flatMap(driver -> driver.owner().stream()
        .flatMap(owner -> groupsOf(owner.declaration())).map(group -> Meaning.of(
            group + driver.name().substring(driver.name().indexOf('.')), Sort.DRIVER, driver.detail(), driver.help())));
  }

  private Stream<String> groupsOf(Named component) {
    if (component instanceof Book book) {
      return Stream.concat(Stream.of(Outliner.keyword(book), book.getKind()),
          draft.inventory().entry(book.getName() + ".segment").flatMap(Inventory.Entry::written).stream());
    }
    return component instanceof Holding || component instanceof Curve
        ? Stream.of(Outliner.keyword(component)) : Stream.empty();
  }

  /** The assumptions first, and the company's parameters by their bare names. */
  Stream<Meaning> entries(Predicate<Inventory.Entry> wanted) {
    return draft.inventory().entries().stream().filter(wanted)
        .sorted(Comparator.comparing(entry -> entry.parameter().isPresent())).map(entry -> {
          String bare = entry.path().startsWith(COMPANY) ? entry.path().substring(COMPANY.length()) : entry.path();
          return entry(draft.inventory().entry(bare).equals(Optional.of(entry)) ? bare : entry.path(), entry);
        });
  }

  /** An assumption, a parameter, a fit or an estimate, as the checker would find it. */
  Optional<Meaning> value(String path) {
    String[] parts = path.split("\\.", 2);
    return draft.declared(parts[0], StudyNames::isFit).map(fit -> Meaning.of(path, Sort.DRIVER, "", "")
        .described(() -> estimates(fit).filter(estimate -> estimate.name().equals(path)).findFirst()
            .map(estimate -> estimate.description().get()).orElseGet(() -> descriptions.declaration(fit)))
        .givenAt(Optional.of(Nodes.nameLocation(fit))).ownedBy(Optional.of(fit), 0)).or(() -> entry(path));
  }

  Optional<Meaning> entry(String path) {
    return draft.inventory().entry(path).map(entry -> entry(path, entry));
  }

  private Meaning entry(String name, Inventory.Entry entry) {
    Meaning meaning = Meaning.of(name, Sort.DRIVER, entry.parameter().map(Descriptions::takes).orElse("assumption"),
        entry.parameter().map(Parameter::help).or(entry::written).orElse(""))
        .described(() -> descriptions.entry(entry)).givenAt(Optional.of(entry.location()));
    if (entry.path().startsWith(COMPANY)) {
      return meaning;
    }
    Optional<Named> owner = draft.declared(name.split("\\.", 2)[0], StudyNames::startsPaths);
    return owner.isPresent() ? meaning.ownedBy(owner, 0) : grouped(meaning);
  }

  private static boolean startsPaths(Named named) {
    return named instanceof Assumption || named instanceof Holding
        || (named instanceof Component && named instanceof Declaration && !(named instanceof Inquiry));
  }

  private Meaning grouped(Meaning meaning) {
    String[] parts = meaning.name().split("\\.", 3);
    Class<? extends Named> group = parts.length < 3 ? null : GROUPS.get(parts[0]);
    return group == null ? meaning : meaning.ownedBy(draft.declared(parts[1], group::isInstance), 1);
  }

  /** Whether a parameter that takes any word could mean it: its reader, not the checker, looks the word up. */
  static boolean isChoosable(Named named) {
    return named instanceof Component || named instanceof Scenario;
  }

  static boolean isFit(Named named) {
    return named instanceof Assumption assumption && assumption.getValue() instanceof FitLiteral;
  }

  /** It runs the fit. */
  Stream<Meaning> estimates(Named assumption) {
    return draft.inventory().fit(assumption.getName()).stream().flatMap(fit -> Stream.concat(
        fit.fit().estimates().stream().map(estimate ->
            Meaning.of(fit.name() + "." + estimate.name(), Sort.DRIVER, estimate.unit().description(), estimate.help())
                .described(() -> descriptions.estimate(fit, estimate))),
        fit.fit().tables().stream().map(table ->
            Meaning.of(fit.name() + "." + table.name(), Sort.DRIVER, "a fitted table", Descriptions.source(fit)))));
  }

  Stream<Meaning> figures() {
    return draft.inventory().figures().stream().map(this::figure);
  }

  Optional<Meaning> figure(String name) {
    return draft.inventory().figures().stream().filter(figure -> figure.name().equals(name)).findFirst()
        .map(this::figure).map(figure -> figure.givenAt(figure.owner()
            .map(owner -> Nodes.nameLocation(owner.declaration()))
            .or(() -> draft.inventory().regime().map(regime -> regime.byPath().get(name))
                .map(CheckedModule::location))));
  }

  private Meaning figure(FigureDefinition figure) {
    Unit unit = switch (figure.measure()) {
      case RATIO -> Unit.SHARE;
      case FLOW -> Unit.MONEY_PER_YEAR;
      case BALANCE -> Unit.MONEY;
      case NUMBER -> Unit.NUMBER;
    };
    return grouped(Meaning.of(figure.name(), Sort.FIGURE, figure.label(), figure.formula()).described(() -> {
      List<String> lines = new ArrayList<>(List.of(figure.label(), "Unit: " + unit.description()));
      results.get().map(found -> found.scenarios().get(0))
          .flatMap(central -> descriptions.years(year -> central.value(figure.name(), year), unit))
          .ifPresent(values -> lines.add("Value: " + values));
      lines.add("Formula: " + figure.formula());
      return lines;
    }));
  }
}
