package org.orsastudio.capital.catastrophe;

import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.diagnostics.InputException;
import org.osgi.service.component.annotations.Component;

/** The pandemic of health catastrophe risk. */
@Component(service = RiskModuleKind.class)
public final class Pandemic extends Calculator {

  private static final Parameter INCOME_SHARE = Parameter.constant("income_share", Unit.SHARE,
      "Of catastrophe.income_protection_exposure.").in(Range.ZERO_TO_ONE);
  private static final Parameter INFECTED =
      Parameter.constant("infected", Unit.SHARE, "The share of the insured who fall ill.").in(Range.ZERO_TO_ONE);
  private static final Parameter CARE = Parameter.keyed("care", Unit.SHARE,
      "The share of them who use each sort of care, by the name after 'catastrophe.' of its cost a person.")
      .in(Range.ZERO_TO_ONE);

  public Pandemic() {
    super("catastrophe_pandemic", "income_share × income protection exposure + infected × persons × mean cost of care,"
        + " after reinsurance", INCOME_SHARE, INFECTED, CARE);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    Given income = Given.of(context, "income_protection_exposure");
    Given persons = Given.of(context, "persons");
    List<Given> costs = parameters.keys(CARE).stream().map(name -> Given.of(context, name)).toList();
    List<LineOfBusiness> lines = Given.lines(Stream.concat(Stream.of(income), costs.stream()).toList());
    if (lines.isEmpty()) {
      return notAssessed(
          "no book gives any of catastrophe.income_protection_exposure, ." + String.join(", .", parameters.keys(CARE)));
    }
    double incomeShare = parameters.number(INCOME_SHARE);
    double infected = parameters.number(INFECTED);
    Basis basis = context.basis();
    context.explain(workings -> Formulas.sum(workings, lines, line -> Given.retained(workings, line,
        workings.parameter(INCOME_SHARE).times(income.by(line).formula(workings))
            .plus(workings.parameter(INFECTED).times(persons.by(line).formula(workings))
                .times(Formulas.amount(workings, "Mean cost of care", Given.weighted(workings, costs, line, CARE)))))));
    return assessed(Charges.sum(lines.stream().<Charge>map(line -> {
      Given exposure = income.by(line);
      Given insured = persons.by(line);
      Charge meanCost = Charges.sum(costs.stream().flatMap(cost -> cost.by(line).books().stream()).<Charge>map(cost -> {
        if (insured.books().isEmpty()) {
          throw new InputException(cost.location(), "the cost of a pandemic also needs insured.persons");
        }
        double share = parameters.get(CARE, cost.location(), cost.name());
        return position -> share * position.get(cost.driver());
      }).toList());
      return position -> Charges.retained(position, basis, line,
          incomeShare * exposure.at(position) + infected * insured.at(position) * meanCost.at(position), 0);
    }).toList()));
  }
}
