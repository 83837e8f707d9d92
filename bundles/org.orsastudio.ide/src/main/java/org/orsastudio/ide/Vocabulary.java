package org.orsastudio.ide;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orsastudio.api.Parameter;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.builtin.ReportParameters;
import org.orsastudio.dsl.check.Inventory;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.engine.results.StudyResults;
import org.orsastudio.ide.Completion.Sort;
import org.orsastudio.ide.grammar.Place;
import org.orsastudio.model.core.Named;
import org.orsastudio.model.portfolio.Curve;
import org.orsastudio.model.portfolio.ForeignCurrency;
import org.orsastudio.model.scenario.RandomFactor;
import org.orsastudio.model.scenario.Scenario;
import org.orsastudio.tables.TableOptions;

/** Says which names belong at each place of the language, and what one written there means. */
final class Vocabulary {

  private static final Set<Parameter.Type> NUMBERS = EnumSet.of(Parameter.Type.DRIVER, Parameter.Type.CONSTANT,
      Parameter.Type.KEYED, Parameter.Type.GRID, Parameter.Type.CORRELATION);

  private final Draft draft;
  private final StudyNames names;
  private final RegimeNames regime;

  Vocabulary(Draft draft, Supplier<Optional<StudyResults>> results) {
    this.draft = draft;
    names = new StudyNames(draft, results);
    regime = new RegimeNames(draft);
  }

  /** For work that shows no figure's value. */
  Vocabulary(Draft draft) {
    this(draft, Optional::empty);
  }

  /**
   * The names to offer at a place.
   *
   * @param typed the start of the name; a fit is run for its estimates only once its dot is typed
   */
  Stream<Meaning> offered(Place place, String typed) {
    if (!place.link().isEmpty()) {
      return linkable(place);
    }
    if (isOfGroup(place)) {
      return names.groups();
    }
    return switch (place.role()) {
      case "Setting.name" -> typed.contains(".") && place.inside("Report").isPresent()
          ? sections(place, typed.substring(0, typed.indexOf('.'))) : settings(place);
      case "Reference.path" -> values(place, typed);
      case "Change.driver", "Move.driver", "RandomFactor.targets" -> names.drivers();
      case "Statement.figure", "Analysis.figure" -> names.figures();
      case "Correlation.first", "Correlation.second" -> place.inside("Simulation").isPresent()
          ? names.declared(RandomFactor.class::isInstance) : names.drivers();
      case "Assignment.path" -> Stream.concat(
          overridesDrivers(place) ? names.entries(entry -> true) : Stream.empty(), regime.paths(place));
      case "Assignment.keys", "Grid.columns", "GridRow.key" ->
          place.inside("Assignment").stream().flatMap(regime::keys);
      case "RiskModule.name" -> regime.siblings(place);
      case "Holding.kind" -> words(HoldingParameters.BY_KIND.keySet(), Sort.KIND, "a kind of holding");
      case "RandomFactor.kind" -> Stream.concat(names.declared(StudyNames::isFit), kinds(place));
      case "Call.function" -> choices(place).isPresent() ? Stream.empty()
          : words(Inventory.FUNCTIONS, Sort.FUNCTION, "a function");
      case "Argument.name" -> place.owner().filter(call -> !call.text("function").matches("min|max")).stream()
          .flatMap(call -> words(List.of("mean", "sd"), Sort.CHOICE, "a moment of the value itself"));
      case "Risk.category", "Scenario.category" -> words(Inventory.RISK_CATEGORIES, Sort.CHOICE, "a category of risk");
      case "NumberLiteral.currency" -> currencies();
      case "TablePair.key" -> place.owner().filter(source -> source.feature().equals("options")).stream()
          .flatMap(source -> words(TableOptions.names(), Sort.CHOICE, "an option of the table"));
      default -> place.feature().equals("kind") ? kinds(place) : Stream.empty();
    };
  }

  /** What a name means, found in the checker's own order. */
  Optional<Meaning> meaning(Mention mention) {
    Place place = mention.place();
    String text = mention.text();
    if (!place.link().isEmpty()) {
      return mention.linked().map(names::declaration);
    }
    if (mention.isDeclaration()) {
      return Optional.of(names.declaration((Named) mention.element()));
    }
    if (isOfGroup(place)) {
      return Optional.empty();
    }
    Optional<Meaning> found = switch (place.role()) {
      case "Setting.name" -> setting(place, text);
      case "Reference.path" -> names.value(text)
          .or(() -> readsFigures(place) ? names.figure(text) : Optional.empty())
          .or(() -> choices(place).flatMap(parameter -> choice(parameter, text)));
      case "Change.driver", "Move.driver", "RandomFactor.targets" -> driver(text);
      case "Statement.figure", "Analysis.figure" -> names.figure(text);
      case "Correlation.first", "Correlation.second" -> place.inside("Simulation").isPresent()
          ? draft.declared(text, RandomFactor.class::isInstance).map(names::declaration) : driver(text);
      case "Assignment.path" -> overridesDrivers(place) ? names.entry(text) : Optional.empty();
      default -> Optional.empty();
    };
    return found.isPresent() || List.of("Reference", "Change", "Move", "Correlation").contains(place.type()) ? found
        : offered(place, "").filter(meaning -> meaning.name().equals(text)).findFirst();
  }

  /** The parameter whose value a place is the whole of. */
  Optional<Parameter> parameter(Place value) {
    return value.owner().flatMap(owner -> switch (owner.type()) {
      case "Setting" -> block(owner).flatMap(block -> block.parameter(owner.text("name")));
      case "Assignment" -> draft.inventory().entry(owner.text("path")).filter(entry -> overridesDrivers(owner))
          .flatMap(Inventory.Entry::parameter).or(() -> regime.parameter(owner));
      default -> Optional.empty();
    });
  }

  /** After {@code every}, a path starts with a sort of component and not with a name. */
  private static boolean isOfGroup(Place place) {
    return place.type().equals("Change") && !place.text("every").isEmpty();
  }

  private Optional<Parameter> choices(Place value) {
    return parameter(value).filter(parameter -> parameter.type() == Parameter.Type.CHOICE);
  }

  private Optional<Meaning> driver(String path) {
    return draft.declared(path, Curve.class::isInstance).map(names::declaration).or(() -> names.entry(path));
  }

  private Optional<Block> block(Place setting) {
    return setting.owner().flatMap(owner -> Block.of(owner, draft.catalog()));
  }

  /** Those that must be given come first. A file is named after {@code from}, and so is no setting. */
  private Stream<Meaning> settings(Place setting) {
    return block(setting).stream().flatMap(block -> block.parameters().stream())
        .filter(parameter -> !parameter.name().equals("from"))
        .sorted(Comparator.comparing(parameter -> !isNeeded(parameter))).map(parameter -> Meaning.of(
            parameter.name() + (parameter.is(Parameter.Trait.FAMILY) ? "." : ""), Sort.PARAMETER,
            Descriptions.takes(parameter) + (isNeeded(parameter) ? "; required" : ""), parameter.help()));
  }

  /** The sections of the report that a family of settings, such as its commentary, can name. */
  private Stream<Meaning> sections(Place setting, String family) {
    return block(setting).flatMap(block -> block.parameter(family + ".")).stream().flatMap(parameter ->
        Stream.concat(ReportParameters.SECTIONS.stream(), draft.catalog().sections().keySet().stream())
            .map(section -> Meaning.of(family + "." + section, Sort.PARAMETER, "a file", parameter.help())));
  }

  private static boolean isNeeded(Parameter parameter) {
    return parameter.isRequired() && !parameter.is(Parameter.Trait.FAMILY);
  }

  private Optional<Meaning> setting(Place setting, String name) {
    return block(setting).flatMap(block -> block.parameter(name).map(parameter -> {
      Optional<Meaning> entry = names.entry(block.prefix() + "." + name);
      return Meaning.of(name, Sort.PARAMETER, Descriptions.takes(parameter), parameter.help())
          .described(entry.map(Meaning::description).orElse(() -> Descriptions.parameter(parameter)))
          .givenAt(entry.flatMap(Meaning::definition));
    }));
  }

  private Stream<Meaning> values(Place place, String typed) {
    Optional<Parameter> choice = choices(place);
    if (choice.isPresent()) {
      return choice.get().choices().isEmpty() ? unlisted(choice.get()) : listed(choice.get());
    }
    if (parameter(place).filter(parameter -> !NUMBERS.contains(parameter.type())).isPresent()) {
      return names.entries(entry -> entry.parameter().isEmpty());
    }
    Stream<Meaning> fitted = draft.declared().stream().filter(StudyNames::isFit).flatMap(fit ->
        typed.startsWith(fit.getName() + ".") ? names.estimates(fit) : Stream.of(names.declaration(fit)));
    return Stream.of(readsFigures(place) ? names.figures() : Stream.<Meaning>empty(),
        names.entries(entry -> entry.isDriver() || (entry.written().isPresent()
            && entry.parameter().filter(given -> given.type() == Parameter.Type.CONSTANT).isPresent())), fitted)
        .flatMap(Function.identity());
  }

  /** A parameter that takes any word does not say which it knows, so its name is the only guide. */
  private Stream<Meaning> unlisted(Parameter parameter) {
    return switch (parameter.name()) {
      case "segment" -> regime.rows(path -> path.endsWith(".sigma") || path.startsWith("mcr."));
      case "category" -> regime.rows("scr.market.equity.shock"::equals);
      case "currency" -> currencies();
      case "scenario" -> names.declared(Scenario.class::isInstance);
      default -> Stream.of(names.declared(StudyNames::isChoosable), names.figures(), regime.rows(path -> true))
          .flatMap(Function.identity());
    };
  }

  /** A word that might equally be a name or a row of the regime is left undecided. */
  private Optional<Meaning> choice(Parameter parameter, String word) {
    boolean known = !parameter.choices().isEmpty() || List.of("segment", "category", "scenario").contains(
        parameter.name());
    return !known ? names.figure(word) : (parameter.choices().isEmpty() ? unlisted(parameter) : listed(parameter))
        .filter(choice -> choice.name().equals(word)).findFirst();
  }

  private static Stream<Meaning> listed(Parameter parameter) {
    return parameter.choices().stream()
        .map(word -> Meaning.of(word, Sort.CHOICE, "a choice of " + parameter.name(), parameter.help()));
  }

  private boolean readsFigures(Place place) {
    return place.inside("Action").or(() -> place.inside("Requirement")).isPresent()
        || place.inside("Assignment").filter(regime::isModule).isPresent();
  }

  private static boolean overridesDrivers(Place assignment) {
    return assignment.owner().filter(owner -> owner.type().equals("OrsaFile")).isPresent();
  }

  private Stream<Meaning> linkable(Place place) {
    Stream<Meaning> declared = names.declared(named -> named.eClass().getName().equals(place.link())
        && !(place.type().equals(place.link()) && named.getName().equals(place.text("name"))));
    return place.link().equals("Regime")
        ? Stream.concat(declared, words(draft.catalog().regimes().keySet(), Sort.NAME, "regime")) : declared;
  }

  private Stream<Meaning> kinds(Place place) {
    return Block.kinds(place, draft.catalog()).values().stream()
        .map(kind -> Meaning.of(kind.name(), Sort.KIND, "a kind", kind.help()));
  }

  private Stream<Meaning> currencies() {
    return Stream.concat(names.declared(ForeignCurrency.class::isInstance),
        words(draft.inventory().header().map(Header::currency).filter(code -> !code.isEmpty()).stream().toList(),
            Sort.NAME, "the study's currency"));
  }

  private static Stream<Meaning> words(Collection<String> words, Sort sort, String detail) {
    return words.stream().map(word -> Meaning.of(word, sort, detail, ""));
  }
}
