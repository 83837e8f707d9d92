package org.orsastudio.dsl.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.fit.Estimate;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.results.FitRecord;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.model.core.Period;
import org.orsastudio.tables.Table;

/** A {@code fit … to …}, which is run once, when first needed. */
final class FittedModel {

  static final String DATA = "data";

  private record Context(Table data, boolean isIncremental, Arguments arguments) implements FitContext {
  }

  private final Declared declared;
  private final ModelKind kind;
  private final String currency;
  private @Nullable FitRecord record;
  private @Nullable InputException refusal;

  FittedModel(Declared declared, ModelKind kind, String currency) {
    this.declared = declared;
    this.kind = kind;
    this.currency = currency;
  }

  /** The kind's parameters, and its data. */
  static List<Parameter> parameters(ModelKind kind) {
    return Stream.concat(Stream.of(data(kind)), kind.parameters().stream()).toList();
  }

  private static Parameter data(ModelKind kind) {
    String help = "What the model is fitted to.";
    return kind.readsTriangle() ? Parameter.triangle(DATA, help) : Parameter.table(DATA, help);
  }

  static Fit fit(ModelKind kind, Table data, boolean incremental, Arguments arguments) {
    return kind.fit(new Context(data, incremental, arguments));
  }

  String name() {
    return declared.name();
  }

  FitRecord record() {
    if (refusal != null) {
      throw refusal;
    }
    if (record == null) {
      try {
        CheckedComponent given = declared.whole();
        record = new FitRecord(given.name(), given.title(), kind.name(),
            fit(kind, given.table(data(kind)), given.isIncremental(data(kind)), given));
      } catch (InputException refused) {
        refusal = refused;
        throw refused;
      }
    }
    return record;
  }

  /** One of its estimates or tables. */
  Value value(String member, Location usedAt) {
    Fit fit = record().fit();
    Map<String, Value> values = new LinkedHashMap<>();
    fit.estimates().forEach(estimate ->
        values.put(estimate.name(), new Value.Numeric((frame, year) -> estimate.value(), dimension(estimate))));
    fit.tables().forEach(table -> values.put(table.name(), new Value.Fitted(table)));
    Value value = values.get(member);
    if (value == null) {
      throw new InputException(usedAt, (member.isEmpty() ? "name one of the estimates of " + name()
          : name() + " has no estimate '" + member + "'") + "; it gives " + String.join(", ", values.keySet()));
    }
    return value;
  }

  /** An estimate for the data's step is per that step, so that a monthly one cannot pass for a yearly one. */
  private Dimension dimension(Estimate estimate) {
    Dimension unit = Dimension.of(estimate.unit(), currency);
    return estimate.per()
        .map(step -> new Dimension(unit.base(), Map.of(Period.valueOf(step.name()), -1), unit.currency()))
        .orElse(unit);
  }
}
