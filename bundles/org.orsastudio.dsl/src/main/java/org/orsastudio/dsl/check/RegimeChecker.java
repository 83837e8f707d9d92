package org.orsastudio.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orsastudio.api.Kind;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.RegimeEntry;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.regime.Assignment;
import org.orsastudio.model.regime.Regime;
import org.orsastudio.model.regime.RegimePackage;
import org.orsastudio.model.regime.RiskModule;

/** Merges a regime with those that it extends, and checks the result. */
final class RegimeChecker {

  /** An assignment, and how far from the root regime it was written. */
  private record Layered(Assignment assignment, int layer) {

    String parameter() {
      return assignment.getPath();
    }
  }

  /** A module being merged. */
  private static final class Node {
    private final String figure;
    private final Map<String, Node> children = new LinkedHashMap<>();
    private final List<Layered> assignments = new ArrayList<>();
    private RiskModule declaration;
    private String title;

    Node(String figure, RiskModule declaration) {
      this.figure = figure;
      this.declaration = declaration;
      this.title = declaration.getName();
    }
  }

  private final Regime regime;
  private final Catalog catalog;
  private final RegimeEntryChecker entries;
  private final Diagnostics diagnostics;
  private final Map<String, Node> roots = new LinkedHashMap<>();
  private final Map<String, Node> byFigure = new LinkedHashMap<>();
  private int layer;

  RegimeChecker(Regime regime, Catalog catalog, Assumptions assumptions, Diagnostics diagnostics) {
    this.regime = regime;
    this.catalog = catalog;
    this.entries = new RegimeEntryChecker(assumptions);
    this.diagnostics = diagnostics;
    for (Regime ancestor : Ancestry.of(regime, child -> Stream.ofNullable(child.getParent()).toList())) {
      ancestor.getSources().forEach(new UniqueNames(diagnostics)::claim);
      merge(ancestor.getModules(), roots, "");
      layer++;
    }
  }

  private void merge(List<RiskModule> modules, Map<String, Node> siblings, String parent) {
    UniqueNames names = new UniqueNames(diagnostics);
    for (RiskModule module : modules.stream().filter(names::claim).toList()) {
      Node node = siblings.computeIfAbsent(module.getName(), name -> new Node(figure(parent, name), module));
      if (!node.equals(byFigure.computeIfAbsent(node.figure, figure -> node))) {
        diagnostics.error(Nodes.nameLocation(module), "another module already gives the figure " + node.figure);
      }
      if (module.getKind() != null) {
        // Another calculator has no use for the parameters of the one that it replaces.
        if (!module.getKind().equals(node.declaration.getKind())) {
          node.assignments.clear();
        }
        node.declaration = module;
      }
      node.title = Objects.requireNonNullElse(module.getTitle(), node.title);
      module.getParameters().forEach(given -> node.assignments.add(new Layered(given, layer)));
      merge(module.getChildren(), node.children, node.figure);
    }
  }

  /** The basic SCR is left out of its children's names, so that market risk is {@code scr.market}. */
  private static String figure(String parent, String name) {
    if (parent.isEmpty() || (parent.equals(CheckedRegime.SCR) && name.equals(CheckedRegime.BASIC_SCR))) {
      return name;
    }
    return (parent.equals(CheckedRegime.BASIC_SCR) ? CheckedRegime.SCR : parent) + "." + name;
  }

  CheckedRegime check() {
    for (String needed : List.of(CheckedRegime.SCR, CheckedRegime.BASIC_SCR, CheckedRegime.RISK_MARGIN)) {
      if (!byFigure.containsKey(needed)) {
        diagnostics.error(Nodes.nameLocation(regime), "the regime has no module '" + needed + "'");
      }
    }
    Map<Boolean, List<CheckedModule>> isCurve =
        check(roots).stream().collect(Collectors.partitioningBy(root -> root.figure().equals(CheckedRegime.CURVE)));
    return new CheckedRegime(regime.getName(), Objects.requireNonNullElse(regime.getTitle(), regime.getName()),
        List.copyOf(requireNonNull(isCurve.get(false))), requireNonNull(isCurve.get(true)).stream().findFirst());
  }

  private List<CheckedModule> check(Map<String, Node> nodes) {
    return nodes.values().stream().flatMap(node -> diagnostics.attempt(() -> check(node)).stream()).toList();
  }

  private CheckedModule check(Node node) {
    Kind kind = kind(node);
    Location location = Nodes.nameLocation(node.declaration);
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    kind.parameters().forEach(parameter -> parameters.put(parameter.name(), parameter));
    List<RegimeEntry> checked = new ArrayList<>();
    for (Layered given : node.assignments) {
      diagnostics.check(() -> {
        Parameter parameter = parameters.get(given.parameter());
        if (parameter == null) {
          throw new InputException(Nodes.location(given.assignment()), node.figure + " has no parameter '"
              + given.parameter() + "'" + Spelling.hint(given.parameter(), parameters.keySet()));
        }
        RegimeEntry entry = entries.check(given.assignment(), node.figure, parameter, given.layer());
        requireSetOnce(entry, checked);
        checked.add(entry);
      });
    }
    return new CheckedModule(node.declaration.getName(), node.figure, node.title, kind, location,
        List.copyOf(checked), check(node.children));
  }

  private Kind kind(Node node) {
    String name = node.declaration.getKind();
    Location location = Nodes.location(node.declaration, RegimePackage.Literals.RISK_MODULE__KIND);
    if (name == null) {
      throw new InputException(location, node.figure + " is not inherited, so it needs a calculator after a colon");
    }
    Kind kind = node.figure.equals(CheckedRegime.CURVE)
        ? InsurerChecker.installed(catalog.curveRules(), name, "curve", location)
        : InsurerChecker.installed(catalog.modules(), name, "module", location);
    if (!node.children.isEmpty() && !(kind instanceof RiskModuleKind module && module.hasChildren())) {
      throw new InputException(location, name + " does not combine other modules, so none may be declared inside it");
    }
    return kind;
  }

  private static void requireSetOnce(RegimeEntry entry, List<RegimeEntry> earlier) {
    List<RegimeEntry> rivals = earlier.stream().filter(other -> other.parameter().equals(entry.parameter())).toList();
    Location location = entry.record().location();
    for (RegimeEntry rival : rivals) {
      boolean overlaps =
          entry.text().isPresent() || !Collections.disjoint(rival.cells().keySet(), entry.cells().keySet());
      if (overlaps && rival.layer() == entry.layer() && rival.validFrom().equals(entry.validFrom())) {
        throw new InputException(
            location, entry.record().name() + " is given twice; the first is at " + rival.record().location());
      }
    }
  }
}
