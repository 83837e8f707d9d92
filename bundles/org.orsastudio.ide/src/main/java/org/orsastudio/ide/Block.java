package org.orsastudio.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Kind;
import org.orsastudio.api.Parameter;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.builtin.CompanyParameters;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.builtin.MarketParameters;
import org.orsastudio.dsl.builtin.NeedsParameters;
import org.orsastudio.dsl.builtin.ReportParameters;
import org.orsastudio.dsl.builtin.SimulationParameters;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.ide.grammar.Place;

/**
 * A block of settings.
 *
 * @param prefix the start of its parameters' paths
 */
record Block(String prefix, List<Parameter> parameters) {

  /** The block that an element is, if its kind is known. */
  static Optional<Block> of(Place element, Catalog catalog) {
    String name = element.text("name");
    String kind = element.text("kind");
    return Optional.ofNullable(switch (element.type()) {
      case "Company" -> new Block("company", CompanyParameters.ALL);
      case "Curve" -> new Block(name, MarketParameters.CURVE);
      case "ForeignCurrency" -> new Block(name, MarketParameters.FOREIGN_CURRENCY);
      case "Holding" -> new Block(name, HoldingParameters.BY_KIND.getOrDefault(kind, List.of()));
      case "Report" -> new Block("report", ReportParameters.ALL);
      case "Needs" -> new Block("needs", NeedsParameters.NEEDS);
      case "OwnRisk" -> new Block("needs." + element.text("risk"), NeedsParameters.RISK);
      case "Simulation" -> new Block("simulation", SimulationParameters.ALL);
      case "FitLiteral" -> offered(element, element.owner().map(owner -> owner.text("name")).orElse(""), catalog);
      case "RandomFactor" -> offered(element, "simulation." + name, catalog);
      case "Inquiry" -> offered(element, "analysis." + name, catalog);
      default -> offered(element, name, catalog);
    });
  }

  private static @Nullable Block offered(Place element, String prefix, Catalog catalog) {
    Kind kind = kinds(element, catalog).get(element.text("kind"));
    return kind == null ? null : new Block(prefix, kind.parameters());
  }

  /** The kinds that plug-ins offer for an element. */
  static Map<String, ? extends Kind> kinds(Place element, Catalog catalog) {
    return switch (element.type()) {
      case "Book" -> catalog.books();
      case "FitLiteral" -> catalog.models();
      case "RandomFactor" -> catalog.processes();
      case "Inquiry" -> catalog.analyses();
      case "RiskModule" -> element.text("name").equals(CheckedRegime.CURVE) && element.owner()
          .filter(owner -> owner.type().equals("Regime")).isPresent() ? catalog.curveRules() : catalog.modules();
      default -> Map.<String, Kind>of();
    };
  }

  /** A parameter by its name in a setting, which for a family has a member after the dot. */
  Optional<Parameter> parameter(String name) {
    return parameters.stream().filter(parameter -> parameter.name().equals(name)
        || (parameter.is(Parameter.Trait.FAMILY) && name.startsWith(parameter.name() + "."))).findFirst();
  }
}
