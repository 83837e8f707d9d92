package org.orsastudio.api.capital;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.orsastudio.api.Cession;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Responder;
import org.orsastudio.api.RiskInput;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.Location;

/** What a {@link RiskModuleKind} compiles a module from. Implemented by the product. */
public interface ModuleContext {

  /**
   * A module declared inside this one.
   *
   * @param charge empty when it is not assessed
   */
  record Child(String name, Optional<Figure> charge) {
  }

  /** The name of this module's figure, such as {@code scr.market}. */
  String name();

  Location location();

  /** The study's currency. */
  String currency();

  RegimeParameters parameters();

  /** The basis of this calculation. Before reinsurance, the net figure of each exposure is its gross one. */
  Basis basis();

  /** Whether this calculation is that of a {@link Transfer}, which writes no new business. */
  boolean isRunOff();

  /** In the order declared. Each is calculated before this module. */
  List<Child> children();

  /**
   * A figure of the balance sheet or of another module, which is then calculated before this one. Empty if there is
   * none of that name or it is not assessed.
   */
  Optional<Figure> figure(String name);

  /** Another module, calculated on another basis. */
  Optional<Figure> figure(String name, Basis basis);

  /** Another module, calculated for an undertaking that takes over the obligations. */
  Optional<Figure> figure(String name, Transfer transfer);

  /** One of the study's drivers by its full path, such as {@code company.tax_rate}. */
  Optional<Driver> driver(String path);

  /** Whether that driver may differ from its default: the study writes it, or a scenario or an action changes it. */
  boolean isGiven(String path);

  /** Defines a figure, which the charge must set. */
  Figure define(FigureDefinition definition);

  /** Defines an amount named {@code <this module's figure>.<suffix>}, which the charge must set. */
  default Figure define(String suffix, String label, String formula) {
    return define(new FigureDefinition(name() + "." + suffix, label, FigureDefinition.Measure.BALANCE, formula));
  }

  /** Every investment, those to be bought in later years included: they are worth 0 until then. */
  List<AssetLine> assets();

  /** What the books offer under one measure. */
  List<Exposure> exposures(String measure);

  /** What the books give under one name. */
  List<RiskInput> inputs(String name);

  List<Cession> cessions();

  List<Responder> responders();

  /** Records a doubt in the results and the report. */
  void warn(Location location, String message);

  /**
   * States the formula of this module's charge. It is evaluated only when someone wants an explanation. Without one,
   * the charge is shown as unstated, with what it read.
   */
  default void explain(Function<ModuleWorkings, Formula> formula) {
  }

  /** The same for a figure that this module defines. */
  default void explain(Figure defined, Function<ModuleWorkings, Formula> formula) {
  }
}
