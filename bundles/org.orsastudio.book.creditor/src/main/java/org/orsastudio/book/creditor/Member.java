package org.orsastudio.book.creditor;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.analysis.Segment;

/** One creditor book, as an analysis sees it. */
record Member(Segment book, String entity, Cell cell, InForce inForce) {

  static Member of(Segment book, int horizon) {
    Arguments given = book.arguments();
    return new Member(book, CreditorParameters.entity(given), new Cell(given), new InForce(given, horizon));
  }

  Optional<Driver> driver(MarginDriver driver) {
    return driver.parameter(cell.cover).map(book.arguments()::driver);
  }

  /** Those of the parameters that the book has. */
  List<Driver> drivers(List<Parameter> parameters) {
    Arguments given = book.arguments();
    return parameters.stream().filter(parameter -> parameter.type() == Parameter.Type.DRIVER)
        .flatMap(parameter -> parameter.is(Parameter.Trait.FAMILY)
            ? given.members(parameter).values().stream() : Stream.of(parameter).filter(given::has))
        .map(given::driver).toList();
  }

  /** Its margin in each year from 1, on the given drivers of each year. */
  double[] margins(IntFunction<Values> years, int horizon) {
    double[] margins = new double[horizon + 1];
    InForce.Step step = inForce.open(years.apply(0));
    for (int year = 1; year <= horizon; year++) {
      Values values = years.apply(year);
      step = inForce.next(values, year, step.carried());
      margins[year] = cell.account(values, step.exposure()).margin();
    }
    return margins;
  }
}
