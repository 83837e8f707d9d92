package org.orsastudio.capital;

import java.util.List;
import java.util.function.Function;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.api.capital.RiskModuleKind;

/** The declaration that every built-in kind of module shares. */
public abstract class Calculator implements RiskModuleKind {

  private final String name;
  private final String help;
  private final List<Parameter> parameters;

  protected Calculator(String name, String help, Parameter... parameters) {
    this.name = name;
    this.help = help;
    this.parameters = List.of(parameters);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String help() {
    return help;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }

  /** A module whose formula is the kind's help text. */
  protected final Assessment assessed(Charge charge) {
    return new Assessment.Assessed(help, charge);
  }

  /** A module whose charge is a loss on the investments, of which profit sharing may absorb a part. */
  protected final Assessment assessedOnInvestments(ModuleContext context, Charge loss) {
    Basis basis = context.basis();
    return basis == Basis.NET_OF_PROFIT_SHARING
        ? assessed(position -> basis.of(position.lossOnInvestments(loss.at(position)))) : assessed(loss);
  }

  /** States the formula of the loss given to {@link #assessedOnInvestments}. */
  protected static void explainOnInvestments(ModuleContext context, Function<ModuleWorkings, Formula> loss) {
    context.explain(workings -> workings.lossOnInvestments(loss.apply(workings)));
  }

  protected static Assessment notAssessed(String reason) {
    return new Assessment.NotAssessed(reason);
  }
}
