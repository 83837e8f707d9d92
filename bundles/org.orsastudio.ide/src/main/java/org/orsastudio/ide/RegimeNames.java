package org.orsastudio.ide;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orsastudio.api.Kind;
import org.orsastudio.api.Parameter;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.ide.Completion.Sort;
import org.orsastudio.ide.grammar.Place;

/** The modules, parameters and keys of a regime, as an override or another regime names them. */
final class RegimeNames {

  /** A parameter, and the module that has it if that is already part of a regime. */
  private record Assigned(Optional<CheckedModule> module, Parameter parameter) {

    Stream<RegimeEntry> entries() {
      return module.stream().flatMap(found -> found.entries().stream())
          .filter(entry -> entry.parameter().equals(parameter.name()));
    }
  }

  private final Draft draft;
  private final Supplier<Map<String, CheckedModule>> modules;

  RegimeNames(Draft draft) {
    this.draft = draft;
    modules = Suppliers.memoize(() -> draft.inventory().regime().map(CheckedRegime::byPath).orElse(Map.of()));
  }

  /** What the path of an assignment can be. */
  Stream<Meaning> paths(Place assignment) {
    Stream<Meaning> parameters =
        assignable(assignment).entrySet().stream().map(path -> meaning(path.getKey(), path.getValue(), assignment));
    return assignment.inside("RiskModule").isPresent() ? parameters
        : Stream.concat(modules.get().values().stream().map(module -> module(module.figure(), module)), parameters);
  }

  /** Whether an assignment enters a module's whole capital. */
  boolean isModule(Place assignment) {
    return assignment.inside("RiskModule").isEmpty() && modules.get().containsKey(assignment.text("path"));
  }

  Optional<Parameter> parameter(Place assignment) {
    return Optional.ofNullable(assignable(assignment).get(assignment.text("path"))).map(Assigned::parameter);
  }

  /** The keys that the assigned table has. */
  Stream<Meaning> keys(Place assignment) {
    return Stream.ofNullable(assignable(assignment).get(assignment.text("path"))).flatMap(assigned ->
        assigned.entries().flatMap(entry -> entry.cells().keySet().stream()).flatMap(List::stream).distinct()
            .map(key -> Meaning.of(key, Sort.CHOICE, "a key of " + assigned.parameter().name(), "")));
  }

  /** The words that head the rows of some of the regime's tables, chosen by their paths. */
  Stream<Meaning> rows(Predicate<String> wanted) {
    return modules.get().values().stream().flatMap(module -> module.entries().stream())
        .filter(entry -> wanted.test(entry.module() + "." + entry.parameter()))
        .flatMap(entry -> entry.cells().keySet().stream().flatMap(cell -> cell.stream().limit(1))
            .filter(key -> Character.isLetter(key.charAt(0)))
            .map(key -> Meaning.of(key, Sort.CHOICE, "a row of " + entry.module() + "." + entry.parameter(), "")));
  }

  /** The inherited modules that a module declared here could amend. */
  Stream<Meaning> siblings(Place module) {
    return inherited(module).stream().map(sibling -> module(sibling.name(), sibling));
  }

  private Map<String, Assigned> assignable(Place assignment) {
    Map<String, Assigned> paths = new LinkedHashMap<>();
    assignment.inside("RiskModule").ifPresentOrElse(place -> {
      Optional<CheckedModule> module = checked(place);
      Optional.<Kind>ofNullable(Block.kinds(place, draft.catalog()).get(place.text("kind")))
          .or(() -> module.map(CheckedModule::kind)).stream().flatMap(kind -> kind.parameters().stream())
          .forEach(parameter -> paths.put(parameter.name(), new Assigned(module, parameter)));
    }, () -> modules.get().forEach((path, module) -> module.kind().parameters().forEach(
        parameter -> paths.put(path + "." + parameter.name(), new Assigned(Optional.of(module), parameter)))));
    return paths;
  }

  private Optional<CheckedModule> checked(Place module) {
    return inherited(module).stream().filter(found -> found.name().equals(module.text("name"))).findFirst();
  }

  private List<CheckedModule> inherited(Place module) {
    return module.owner().flatMap(owner -> owner.type().equals("RiskModule")
        ? checked(owner).map(CheckedModule::children)
        : draft.inventory().regime(owner.text("name")).or(() -> draft.inventory().regime(owner.text("parent")))
            .map(regime -> Stream.concat(regime.curve().stream(), regime.roots().stream()).toList()))
        .orElse(List.of());
  }

  private Meaning module(String name, CheckedModule module) {
    return Meaning.of(name, Sort.FIGURE, module.title(), module.kind().help())
        .described(() -> List.of(module.title(), module.kind().name() + ": " + module.kind().help(),
            "Declared at " + draft.shown(module.location())))
        .givenAt(Optional.of(module.location()));
  }

  /** Its definition is the value that the assignment would replace: the regime's, if there is one. */
  private Meaning meaning(String name, Assigned assigned, Place assignment) {
    List<String> keys = Arrays.stream(assignment.text("keys").split(" ", -1)).filter(key -> !key.isEmpty()).toList();
    List<RegimeEntry> entries =
        assigned.entries().filter(entry -> keys.isEmpty() || entry.cells().containsKey(keys)).toList();
    Parameter parameter = assigned.parameter();
    return Meaning.of(name, Sort.PARAMETER, Descriptions.takes(parameter), parameter.help())
        .described(() -> new Descriptions(draft).regulatory(parameter, entries, keys))
        .givenAt(entries.stream().findFirst().map(entry -> entry.record().location())
            .or(() -> assigned.module().map(CheckedModule::location)));
  }
}
