package org.orsastudio.engine.capital;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.orsastudio.api.Cession;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Responder;
import org.orsastudio.api.RiskInput;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.Transfer;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.CheckedModule;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.engine.books.Offers;
import org.orsastudio.engine.explain.Derivation;

/** What one module sees while it is compiled. */
record CompilingModule(TreeCompiler tree, CheckedModule module, RegimeParameters parameters, List<Child> children,
    Statements statements) implements ModuleContext {

  @Override
  public String name() {
    return module.figure();
  }

  @Override
  public Location location() {
    return module.location();
  }

  @Override
  public String currency() {
    return tree.surroundings().study().header().currency();
  }

  @Override
  public Basis basis() {
    return tree.view().basis();
  }

  @Override
  public boolean isRunOff() {
    return tree.view().transfer() != null;
  }

  @Override
  public Optional<Figure> figure(String name) {
    return tree.figure(name);
  }

  @Override
  public Optional<Figure> figure(String name, Basis basis) {
    return tree.in(new View(basis, tree.view().transfer())).figure(name);
  }

  @Override
  public Optional<Figure> figure(String name, Transfer transfer) {
    return tree.in(new View(Basis.STANDARD, transfer)).figure(name);
  }

  @Override
  public Optional<Driver> driver(String path) {
    List<Quantity> quantities = tree.surroundings().study().quantities();
    return IntStream.range(0, quantities.size()).filter(index -> quantities.get(index).path().equals(path))
        .mapToObj(Driver::new).findFirst();
  }

  @Override
  public boolean isGiven(String path) {
    return driver(path).filter(tree.surroundings().study()::isGiven).isPresent();
  }

  @Override
  public Figure define(FigureDefinition definition) {
    Figure figure = tree.defineDetail(definition, location());
    statements.defined.put(figure, definition);
    return figure;
  }

  @Override
  public void explain(Function<ModuleWorkings, Formula> formula) {
    statements.own = workings -> Derivation.of(formula.apply(workings));
  }

  @Override
  public void explain(Figure defined, Function<ModuleWorkings, Formula> formula) {
    statements.details.put(defined, workings -> Derivation.of(formula.apply(workings)));
  }

  @Override
  public List<AssetLine> assets() {
    return isRunOff() ? List.of() : tree.surroundings().assets();
  }

  @Override
  public List<Exposure> exposures(String measure) {
    return offers().exposures().stream().filter(exposure -> exposure.measure().equals(measure)).toList();
  }

  @Override
  public List<RiskInput> inputs(String name) {
    tree.surroundings().inputsAskedFor().add(name);
    return offers().inputs().stream().filter(input -> input.name().equals(name)).toList();
  }

  @Override
  public List<Cession> cessions() {
    return offers().cessions();
  }

  @Override
  public List<Responder> responders() {
    return offers().responders();
  }

  private Offers offers() {
    return tree.view().of(tree.surroundings().offers());
  }

  @Override
  public void warn(Location location, String message) {
    tree.surroundings().diagnostics().warning(location, message);
  }
}
