package org.orsastudio.dsl.check;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.api.results.FitRecord;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.regime.Assignment;
import org.orsastudio.model.regime.Regime;
import org.orsastudio.model.study.Needs;
import org.orsastudio.model.study.Study;

/**
 * What the checker can tell an editor about a study, errors or not. It declares every name at once, and reads tables
 * and runs fits only for the values that are asked for. Not thread safe.
 */
public final class Inventory {

  public static final List<String> FUNCTIONS = CallChecker.FUNCTIONS;
  public static final List<String> RISK_CATEGORIES = RiskMapChecker.CATEGORIES;

  private static final int LONGEST_SHOWN = 100;

  /**
   * An assumption, or one parameter of one component.
   *
   * @param parameter empty for an assumption
   * @param location that of the value in force, or of the declaration that gives none
   */
  public record Entry(String path, Optional<Parameter> parameter, Optional<String> written, Location location) {

    /** Whether a stress could name it. */
    public boolean isDriver() {
      return parameter.map(declared -> declared.type() == Parameter.Type.DRIVER
          && (written.isPresent() || !declared.is(Parameter.Trait.OPTIONAL))).orElse(true);
    }
  }

  /**
   * A checked value.
   *
   * @param unit in words
   * @param quantity empty if it is not a number
   */
  public record Evaluated(String unit, Optional<Quantity> quantity) {
  }

  private final StudyFiles files;
  /** Never read: the strict check reports the faults. */
  private final Diagnostics ignored = new Diagnostics();
  private final Optional<Study> study;
  private final Header header;
  private final Assumptions assumptions;
  private final InsurerChecker components;
  private final List<Assignment> ofTheRegime = new ArrayList<>();
  private final Map<String, Optional<CheckedRegime>> regimes = new HashMap<>();
  private @Nullable List<FigureDefinition> figures;

  public Inventory(StudyFiles files) {
    this.files = files;
    study = files.all(Study.class).stream().findFirst();
    header = new Header("", study.map(Study::getValuation).orElse(LocalDate.EPOCH),
        study.map(Study::getHorizon).filter(years -> years >= 1 && years <= LONGEST_SHOWN).orElse(1),
        study.map(Study::getCurrency).orElse(""), Optional.empty(), files.location());
    assumptions = new Assumptions(header, ignored);
    components = new InsurerChecker(files, assumptions, ignored);
    ignored.check(components::declareAll);
    NeedsChecker.declare(files.all(Needs.class), assumptions, ignored);
    SimulationChecker.declare(files, assumptions, ignored);
    new InquiryChecker(files, assumptions, ignored);
    for (Assignment override : files.all(Assignment.class)) {
      assumptions.slot(override.getPath()).filter(slot -> override.getValue() != null)
          .ifPresentOrElse(slot -> slot.write(override.getValue()), () -> ofTheRegime.add(override));
    }
  }

  /** Empty unless the study gives its valuation date and horizon, without which no value has a year. */
  public Optional<Header> header() {
    return study.filter(frame -> frame.getValuation() != null && Objects.equals(frame.getHorizon(), header.horizon()))
        .map(frame -> header);
  }

  public List<Entry> entries() {
    return assumptions.slots().stream().map(Inventory::entry).toList();
  }

  /** The company's parameters also answer to their bare names. */
  public Optional<Entry> entry(String path) {
    return assumptions.slot(path).map(Inventory::entry);
  }

  private static Entry entry(Slot slot) {
    Optional<String> written = Stream.of(slot.expression, slot.table).filter(Objects::nonNull).findFirst()
        .map(Nodes::text);
    return new Entry(slot.path, Optional.ofNullable(slot.parameter), written, slot.location);
  }

  /** Empty if it has no value, or a faulty one. */
  public Optional<Evaluated> value(String path) {
    return assumptions.slot(path).filter(slot -> !slot.isAbsent())
        .flatMap(slot -> ignored.attempt(() -> assumptions.resolve(slot)))
        .map(found -> new Evaluated(found.value().describe(),
            found.argument() instanceof Argument.Numeric number ? Optional.of(number.quantity()) : Optional.empty()));
  }

  /** Empty if there is no such fit, or it fails. */
  public Optional<FitRecord> fit(String name) {
    return assumptions.model(name).flatMap(model -> ignored.attempt(model::record));
  }

  /** The study's own regime, with its overrides. */
  public Optional<CheckedRegime> regime() {
    return study.map(Study::getRegime).map(Regime::getName).flatMap(this::regime).map(declared -> declared.with(
        new OverrideChecker(declared, assumptions, () -> new FigureNames(assumptions, figures(), ignored), ignored)
            .check(ofTheRegime)));
  }

  /** Any regime that is loaded, merged with those that it extends. */
  public Optional<CheckedRegime> regime(String name) {
    return regimes.computeIfAbsent(name, unseen -> files.all(Regime.class).stream()
        .filter(regime -> name.equals(regime.getName())).findFirst().flatMap(regime ->
            ignored.attempt(() -> new RegimeChecker(regime, files.catalog(), assumptions, ignored).check())));
  }

  /** The figures that the study can name. */
  public List<FigureDefinition> figures() {
    if (figures == null) {
      CheckedRegime regime = study.map(Study::getRegime).map(Regime::getName).flatMap(this::regime)
          .orElse(new CheckedRegime("", "", List.of(), Optional.empty()));
      figures = StudyFigures.of(components.check(), regime, files, ignored);
    }
    return figures;
  }
}
