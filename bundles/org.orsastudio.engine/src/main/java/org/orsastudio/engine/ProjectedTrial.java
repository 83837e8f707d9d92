package org.orsastudio.engine;

import org.orsastudio.api.Driver;
import org.orsastudio.api.Figure;
import org.orsastudio.api.analysis.Capital;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.Term;

/** A projection as an analysis sees it. */
public final class ProjectedTrial implements Trial, Term.Frame {

  private final Model model;
  private final CheckedScenario scenario;
  private final YearEnd last;

  /** The view lasts until the projection is run again. */
  public ProjectedTrial(Model model, CheckedScenario scenario, Projection projection) {
    this.model = model;
    this.scenario = scenario;
    last = projection.yearEnd();
  }

  @Override
  public double get(Driver driver, int year) {
    return quantity(driver.index(), year);
  }

  @Override
  public double get(Figure figure, int year) {
    return figure(figure.index(), year);
  }

  @Override
  public double quantity(int index, int year) {
    return year > last.index() ? Double.NaN : last.quantity(index, year);
  }

  @Override
  public double figure(int index, int year) {
    return year > last.index() ? Double.NaN : last.figure(index, year);
  }

  @Override
  public double result(int segment) {
    int holdings = model.study().insurer().holdings().size();
    if (last.index() == 0) {
      return Double.NaN;
    }
    return segment < holdings ? last.portfolio().result(segment) : last.books().result(segment - holdings);
  }

  @Override
  public Capital capital() {
    return new Reassessment(model, model.capital(scenario).steps(last.index()), last);
  }
}
