package org.orsastudio.engine.analysis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.orsastudio.api.Arguments;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Responder;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.Constraint;
import org.orsastudio.api.analysis.Lever;
import org.orsastudio.api.analysis.Segment;
import org.orsastudio.api.capital.AssetLine;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.builtin.HoldingParameters;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedConstraint;
import org.orsastudio.dsl.checked.CheckedInquiry;
import org.orsastudio.dsl.checked.CheckedLever;
import org.orsastudio.dsl.checked.CheckedRegime;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStatement;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.dsl.checked.Quantity;
import org.orsastudio.engine.Model;
import org.orsastudio.engine.books.Offers;

/** What one {@code analysis} block sees while it is compiled. */
record InquiryContext(Model model, CheckedInquiry inquiry, Diagnostics diagnostics) implements AnalysisContext {

  private record Part(
      CheckedComponent arguments, Optional<AssetLine.AssetClass> assetClass, List<LineOfBusiness> lines)
      implements Segment {

    @Override
    public String name() {
      return arguments.name();
    }

    @Override
    public String title() {
      return arguments.title();
    }

    @Override
    public String kind() {
      return arguments.kind();
    }
  }

  @Override
  public String name() {
    return inquiry.settings().name();
  }

  @Override
  public String title() {
    return inquiry.settings().title();
  }

  @Override
  public Location location() {
    return inquiry.settings().location();
  }

  @Override
  public Arguments arguments() {
    return inquiry.settings();
  }

  @Override
  public OptionalInt year() {
    return inquiry.year();
  }

  @Override
  public List<Lever> levers() {
    return List.copyOf(inquiry.levers());
  }

  @Override
  public List<Constraint> constraints() {
    List<Constraint> constraints = new ArrayList<>(inquiry.constraints());
    int[] weights = model.study().insurer().holdings().stream().filter(holding -> holding.has(HoldingParameters.WEIGHT))
        .mapToInt(holding -> holding.driver(HoldingParameters.WEIGHT).index()).toArray();
    if (weights.length > 0 && !inquiry.levers().isEmpty()) {
      constraints.add(new CheckedConstraint("the target weights add up to 100%", Optional.empty(), location(),
          (frame, year) -> Arrays.stream(weights).mapToDouble(weight -> frame.quantity(weight, year)).sum(),
          Constraint.Relation.EQUAL, (frame, year) -> 1, Unit.SHARE,
          inquiry.levers().stream().mapToInt(CheckedLever::firstYear).min().orElseThrow(), horizon(),
          OptionalDouble.empty(), List.of()));
    }
    return List.copyOf(constraints);
  }

  @Override
  public List<Constraint> appetite() {
    return model.study().explorations().appetite().stream().map(this::constraint).toList();
  }

  private Constraint constraint(CheckedStatement statement) {
    int figure = model.figures().get(statement.figure()).index();
    Unit unit = switch (model.study().figures().get(figure).measure()) {
      case RATIO -> Unit.SHARE;
      case BALANCE, FLOW -> Unit.MONEY;
      default -> Unit.NUMBER;
    };
    return new CheckedConstraint(statement.text(), statement.title(), statement.location(),
        (frame, year) -> frame.figure(figure, year), CheckedConstraint.relation(statement.operator()),
        (frame, year) -> statement.bound().in(year), unit, statement.firstYear(), statement.lastYear(),
        statement.probability(), List.of(statement.figure()));
  }

  @Override
  public LocalDate valuationDate() {
    return model.study().header().valuationDate();
  }

  @Override
  public int horizon() {
    return model.horizon();
  }

  @Override
  public List<String> scenarios() {
    return model.study().scenarios().stream().map(CheckedScenario::name).toList();
  }

  @Override
  public List<Segment> segments() {
    Insurer insurer = model.study().insurer();
    Offers offers = model.books().offers();
    List<LineOfBusiness> lines = Stream.concat(
        offers.exposures().stream().map(Exposure::line), offers.responders().stream().map(Responder::line))
        .distinct().toList();
    return Stream.<Segment>concat(
        IntStream.range(0, insurer.holdings().size()).mapToObj(holding -> new Part(
            insurer.holdings().get(holding), Optional.of(model.investments().assetClass(holding)), List.of())),
        IntStream.range(0, insurer.books().size()).mapToObj(book -> new Part(
            insurer.books().get(book), Optional.empty(), lines.stream().filter(line -> line.book() == book).toList())))
        .toList();
  }

  @Override
  public CapitalNode capitalTree() {
    return model.capital().values().iterator().next().trees().stream()
        .filter(tree -> tree.figure().equals(CheckedRegime.SCR)).findFirst().orElseThrow();
  }

  @Override
  public List<FigureDefinition> definitions() {
    return model.figures().definitions();
  }

  @Override
  public Optional<Figure> figure(String name) {
    return model.figures().find(name);
  }

  @Override
  public Optional<Driver> driver(String path) {
    List<Quantity> quantities = model.study().quantities();
    return IntStream.range(0, quantities.size()).filter(index -> quantities.get(index).path().equals(path))
        .mapToObj(Driver::new).findFirst();
  }

  @Override
  public double planned(Driver driver, int year) {
    return model.study().quantities().get(driver.index()).central().in(year);
  }

  @Override
  public void warn(Location location, String message) {
    diagnostics.warning(location, message);
  }
}
