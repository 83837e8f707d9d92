package org.orsastudio.capital.catastrophe;

import java.util.List;
import java.util.function.Function;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Range;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.Charge;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RegimeParameters;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.capital.Calculator;
import org.orsastudio.capital.Charges;
import org.orsastudio.capital.Formulas;
import org.orsastudio.capital.Inputs;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.osgi.service.component.annotations.Component;

/** A health catastrophe in which an accident strikes a share of a country's insured, or their largest gathering. */
@Component(service = RiskModuleKind.class)
public final class Accident extends Calculator {

  private static final String MASS = "mass";
  private static final Parameter EVENT = Parameter.choice("event", "Who is struck.", MASS, "concentration");
  private static final Parameter WEIGHT = Parameter.keyed("weight", Unit.SHARE,
      "The share of victims who claim each benefit, by the name after 'catastrophe.' of its total.")
          .in(Range.ZERO_TO_ONE);
  private static final Parameter COUNTRY_RATIO = Parameter.keyed("country_ratio", Unit.SHARE,
      "The share of a country's insured that a mass accident strikes.").in(Range.ZERO_TO_ONE).optional();

  public Accident() {
    super("catastrophe_accident", "square root of the sum over countries of (share struck × weighted benefits, after"
        + " reinsurance)²", EVENT, WEIGHT, COUNTRY_RATIO);
  }

  @Override
  public Assessment compile(ModuleContext context) {
    RegimeParameters parameters = context.parameters();
    boolean mass = parameters.text(EVENT).equals(MASS);
    List<Given> benefits = parameters.keys(WEIGHT).stream().map(name -> Given.of(context, name)).toList();
    Given gathered = Given.of(context, "largest_concentration");
    Given persons = Given.of(context, "persons");
    List<LineOfBusiness> lines = Given.lines(mass ? benefits : List.of(gathered));
    if (lines.isEmpty()) {
      return notAssessed("no book gives " + (mass
          ? "any of catastrophe." + String.join(", .", parameters.keys(WEIGHT)) : "insured.largest_concentration"));
    }
    Basis basis = context.basis();
    Function<LineOfBusiness, Charge> loss = line -> {
      Charge struck = mass ? countryRatio(parameters, line) : gathering(gathered.by(line), persons.by(line), line);
      Charge weighted = Charges.sum(benefits.stream().flatMap(benefit -> benefit.by(line).books().stream())
          .<Charge>map(total -> {
            double weight = parameters.get(WEIGHT, total.location(), total.name());
            return position -> weight * position.get(total.driver());
          }).toList());
      return position -> Charges.retained(position, basis, line, struck.at(position) * weighted.at(position), 0);
    };
    context.explain(workings -> Formulas.rootOfSquares(workings,
        Inputs.grouped(lines, LineOfBusiness::country).values().stream().map(country -> Formulas.amount(workings,
            "Loss" + country.get(0).country().map(code -> " in " + code).orElse(""),
            Formulas.sum(workings, country, line -> Given.retained(workings, line,
                (mass ? workings.parameter(COUNTRY_RATIO, line.country().orElseThrow())
                    : shareGathered(workings, gathered.by(line), persons.by(line)))
                    .times(Given.weighted(workings, benefits, line, WEIGHT)))))).toList()));
    return assessed(Charges.rootOfSquares(Inputs.grouped(lines, LineOfBusiness::country).values().stream()
        .map(country -> Charges.sum(country.stream().map(loss).toList())).toList()));
  }

  private static Charge countryRatio(RegimeParameters parameters, LineOfBusiness line) {
    double ratio = parameters.get(COUNTRY_RATIO, line.location(),
        line.country()
            .orElseThrow(() -> new InputException(line.location(), "a mass accident needs the book's country")));
    return position -> ratio;
  }

  /** Those who gather are taken to have the book's average benefits. */
  private static Charge gathering(Given gathered, Given persons, LineOfBusiness line) {
    if (persons.books().isEmpty()) {
      throw new InputException(line.location(), "insured.largest_concentration also needs insured.persons");
    }
    Location location = gathered.books().get(0).location();
    return position -> {
      double insured = persons.at(position);
      if (gathered.at(position) > insured) {
        throw new InputException(
            location, "insured.largest_concentration is above insured.persons in year " + position.index());
      }
      return insured == 0 ? 0 : gathered.at(position) / insured;
    };
  }

  private static Formula shareGathered(Workings workings, Given gathered, Given persons) {
    Formula insured = persons.formula(workings);
    return insured.value() == 0 ? insured : gathered.formula(workings).over(insured);
  }
}
