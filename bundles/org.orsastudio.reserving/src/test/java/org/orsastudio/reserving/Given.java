package org.orsastudio.reserving;

import java.util.HashMap;
import java.util.Map;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.reserving.fit.Method;
import org.orsastudio.reserving.fit.ReserveAnalysis;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;

/** A triangle and its arguments, written "name=value;name=value", for tests. */
record Given(Table data, Map<String, String> values) implements Arguments, FitContext {

  static Given of(String lines, String settings) {
    return of(Triangles.table(lines, TableOptions.DEFAULT), settings);
  }

  static Given of(Table data, String settings) {
    Map<String, String> values = new HashMap<>();
    for (String setting : settings.isEmpty() ? new String[0] : settings.split(";")) {
      values.put(setting.split("=")[0], setting.split("=")[1]);
    }
    return new Given(data, values);
  }

  ReserveAnalysis run(Method method) {
    return ReserveAnalysis.of(method, data, false, this, 2);
  }

  Reserves reserves() {
    return ReservingParameters.reserves(data, false, this);
  }

  @Override
  public boolean has(Parameter parameter) {
    return isWritten(parameter) || parameter.defaultNumber().isPresent() || parameter.defaultChoice().isPresent();
  }

  @Override
  public boolean isWritten(Parameter parameter) {
    return values.containsKey(parameter.name());
  }

  @Override
  public Driver driver(Parameter parameter) {
    throw new UnsupportedOperationException();
  }

  @Override
  public double number(Parameter parameter) {
    return isWritten(parameter) ? Double.parseDouble(text(parameter)) : parameter.defaultNumber().orElseThrow();
  }

  @Override
  public String text(Parameter parameter) {
    return isWritten(parameter) ? values.get(parameter.name()) : parameter.defaultChoice().orElseThrow();
  }

  @Override
  public Table table(Parameter parameter) {
    return Triangles.table(text(parameter), TableOptions.DEFAULT);
  }

  @Override
  public boolean isIncremental(Parameter parameter) {
    return false;
  }

  @Override
  public boolean isIncremental() {
    return false;
  }

  @Override
  public Location location(Parameter parameter) {
    return Location.of("study.orsa");
  }

  @Override
  public Arguments arguments() {
    return this;
  }
}
