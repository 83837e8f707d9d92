package org.orsastudio.dsl.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.orsastudio.api.analysis.AnalysisKind;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedConstraint;
import org.orsastudio.dsl.checked.CheckedInquiry;
import org.orsastudio.dsl.checked.CheckedLever;
import org.orsastudio.dsl.checked.Header;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.scenario.Inquiry;
import org.orsastudio.model.scenario.Requirement;
import org.orsastudio.model.scenario.ScenarioPackage;

/** Checks the {@code analysis} blocks against the kinds that plug-ins offer. */
final class InquiryChecker {

  /** Before the paths of their settings, which so cannot clash with those of a book. */
  private static final String PREFIX = "analysis.";

  private final StudyFiles files;
  private final Assumptions assumptions;
  private final Diagnostics diagnostics;
  private final Map<Inquiry, Declared> declared = new LinkedHashMap<>();

  /** Declares their slots, so that overrides can reach them. */
  InquiryChecker(StudyFiles files, Assumptions assumptions, Diagnostics diagnostics) {
    this.files = files;
    this.assumptions = assumptions;
    this.diagnostics = diagnostics;
    files.all(Inquiry.class).stream().filter(new UniqueNames(diagnostics)::claim)
        .forEach(inquiry -> diagnostics.check(() -> declared.put(inquiry, declare(inquiry))));
  }

  private Declared declare(Inquiry inquiry) {
    AnalysisKind kind = InsurerChecker.installed(files.catalog().analyses(), inquiry.getKind(), "analysis",
        Nodes.location(inquiry, ScenarioPackage.Literals.INQUIRY__KIND));
    Declared settings = new Declared(PREFIX + inquiry.getName(),
        Objects.requireNonNullElse(inquiry.getTitle(), inquiry.getName()), kind.name(), kind.parameters(),
        Nodes.nameLocation(inquiry), assumptions, diagnostics);
    settings.write(inquiry);
    if (!kind.movesDrivers()) {
      Stream.concat(inquiry.getMoves().stream(), inquiry.getRequirements().stream()).forEach(line -> diagnostics.error(
          Nodes.location(line), kind.name() + " moves no driver, so it takes neither 'move' nor 'require'"));
    }
    return settings;
  }

  List<CheckedInquiry> check(ChangeChecker changes, Supplier<FigureNames> names) {
    LeverChecker levers = new LeverChecker(files, assumptions, changes);
    return declared.keySet().stream()
        .flatMap(inquiry -> diagnostics.attempt(() -> check(inquiry, levers, names)).stream()).toList();
  }

  private CheckedInquiry check(Inquiry inquiry, LeverChecker checker, Supplier<FigureNames> names) {
    CheckedComponent given = requireNonNull(declared.get(inquiry)).check();
    OptionalInt year = inquiry.getYear() == null ? OptionalInt.empty() : OptionalInt.of(Span.year(
        assumptions.header(), inquiry.getYear(), Nodes.location(inquiry, ScenarioPackage.Literals.INQUIRY__YEAR)));
    List<CheckedLever> levers = new ArrayList<>();
    inquiry.getMoves().forEach(move -> diagnostics.check(() -> levers.add(checker.check(move, year, levers))));
    return new CheckedInquiry(
        new CheckedComponent(inquiry.getName(), given.title(), given.kind(), given.location(), given.arguments()),
        year, List.copyOf(levers), inquiry.getRequirements().stream()
            .flatMap(line -> diagnostics.attempt(() -> constraint(line, names.get(), levers)).stream()).toList());
  }

  /** Without a year, it covers those in which some driver is moved. */
  private CheckedConstraint constraint(Requirement line, FigureNames names, List<CheckedLever> levers) {
    Header header = assumptions.header();
    Location location = Nodes.location(line);
    Value.Numeric left = names.expressions().certain(line.getLeft());
    Value.Numeric right = names.expressions().certain(line.getRight());
    Dimension common = UnitRules.common(left.dimension(), right.dimension()).orElseThrow(() -> new InputException(
        location, "wrong unit: '" + line.getOperator() + "' cannot join " + left.describe() + " and "
            + right.describe()));
    Span span = line.getYear() != null ? Span.of(header, line.getYear(), false, null, location)
        : line.isEveryYear() ? new Span(0, header.horizon())
        : new Span(levers.stream().mapToInt(CheckedLever::firstYear).min().orElse(0),
            levers.stream().mapToInt(CheckedLever::lastYear).max().orElse(header.horizon()));
    return new CheckedConstraint(Nodes.text(line).replaceFirst("^require ?", ""), Optional.empty(), location,
        left.term(), CheckedConstraint.relation(line.getOperator()), right.term(), LeverChecker.shown(common),
        span.first(), span.last(), OptionalDouble.empty(), names.read());
  }
}
