package org.orsastudio.allocation.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.orsastudio.allocation.Modules;
import org.orsastudio.allocation.Settings;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.Analysis;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisKind;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.diagnostics.InputException;
import org.osgi.service.component.annotations.Component;

/** The {@code allocation} kind of analysis. */
@Component(service = AnalysisKind.class)
public final class AllocationKind implements AnalysisKind {

  public static final String NAME = "allocation";

  static final Parameter CAPITAL =
      Parameter.choice("capital", "The module whose capital is allocated, such as bscr.").orElse("scr");
  static final Parameter METHOD = Parameter.choice("method", "The allocation on which returns are measured.",
      Arrays.stream(Method.values()).map(Method::word).toArray(String[]::new)).orElse(Method.EULER.word());
  static final Parameter PRODUCTS = Parameter.table("products",
      "A row for each product, with the share of its premium in each book or line of business.").optional();
  static final Parameter PREMIUM = Parameter.driver("premium", Unit.MONEY_PER_YEAR,
      "Each product's net earned premium, written premium.<product>.")
      .in(Range.NOT_NEGATIVE).with(Parameter.Trait.FAMILY);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String help() {
    return "Shares the capital among modules, holdings, books and products, and gives the return that each earns.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(CAPITAL, METHOD, Settings.SCENARIO, PRODUCTS, PREMIUM);
  }

  @Override
  public Analysis compile(AnalysisContext context) {
    Arguments given = context.arguments();
    List<CapitalNode> modules = Modules.subtree(Modules.root(context)).toList();
    List<String> names = modules.stream().map(CapitalNode::figure).toList();
    CapitalNode root = modules.get(names.indexOf(Settings.oneOf(context, CAPITAL, "assessed module", names)));
    if (!given.has(PRODUCTS) && !given.members(PREMIUM).isEmpty()) {
      throw new InputException(context.location(), "the products' premiums need their map: products = table \"…\"");
    }
    return new AllocationAnalysis(context, Settings.scenario(context), root,
        Method.valueOf(given.text(METHOD).toUpperCase(Locale.ROOT)), given.has(PRODUCTS)
            ? Optional.of(new ProductMap(context, given.table(PRODUCTS), PREMIUM)) : Optional.empty());
  }
}
