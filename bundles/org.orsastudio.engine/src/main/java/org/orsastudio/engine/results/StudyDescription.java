package org.orsastudio.engine.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.orsastudio.api.results.ActionRecord;
import org.orsastudio.api.results.ComponentRecord;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.dsl.checked.Quantity;

/** What a study declares, as its results list it. */
final class StudyDescription {

  private StudyDescription() {
  }

  static List<ComponentRecord> components(CheckedStudy study) {
    Insurer insurer = study.insurer();
    int horizon = study.header().horizon();
    List<ComponentRecord> records = new ArrayList<>();
    BiConsumer<String, List<CheckedComponent>> add =
        (sort, components) -> components.forEach(component -> records.add(describe(study, sort, component)));
    add.accept("company", List.of(insurer.company()));
    study.report().assumptionTitles().forEach((name, title) -> study.quantities().stream()
        .filter(quantity -> quantity.path().equals(name)).findFirst()
        .ifPresent(quantity -> records.add(new ComponentRecord(ComponentRecord.ASSUMPTION, name, title,
            ComponentRecord.ASSUMPTION, "", List.of(value(name, quantity, Optional.empty(), horizon))))));
    add.accept("curve", insurer.curves());
    add.accept("currency", insurer.currencies());
    add.accept(ComponentRecord.HOLDING, insurer.holdings());
    add.accept(ComponentRecord.BOOK, insurer.books());
    return List.copyOf(records);
  }

  static List<ActionRecord> actions(CheckedStudy study) {
    return study.actions().stream().map(action -> new ActionRecord(action.name(),
        study.report().actionTitles().getOrDefault(action.name(), action.name()), action.conditionText(),
        action.years(), action.steps().stream().map(step -> step.effect().text()).toList())).toList();
  }

  private static ComponentRecord describe(CheckedStudy study, String sort, CheckedComponent component) {
    int horizon = study.header().horizon();
    Comparator<Location> asWritten =
        Comparator.comparing(Location::file).thenComparingInt(Location::line).thenComparingInt(Location::column);
    List<ComponentRecord.Value> values = new ArrayList<>();
    component.arguments().entrySet().stream()
        .sorted(Map.Entry.<String, Argument>comparingByValue(Comparator.comparing(Argument::location, asWritten))
            .thenComparing(Map.Entry.comparingByKey()))
        .forEach(entry -> {
          if (entry.getValue() instanceof Argument.Numeric numeric && numeric.quantity().written().isPresent()) {
            values.add(value(entry.getKey(), numeric.quantity(), numeric.currency(), horizon));
          }
        });
    String help = sort.equals(ComponentRecord.BOOK)
        ? Objects.requireNonNull(study.report().bookKinds().get(component.kind())).help() : "";
    return new ComponentRecord(sort, component.name(), component.title(), component.kind(), help, List.copyOf(values));
  }

  private static ComponentRecord.Value value(String name, Quantity quantity, Optional<String> currency, int horizon) {
    return new ComponentRecord.Value(name, quantity.written().orElse(""), quantity.unit(), currency,
        IntStream.rangeClosed(0, horizon).mapToObj(quantity.central()::in).toList());
  }
}
