package org.orsastudio.engine.capital;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.LineOfBusiness;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.capital.CurveShock;
import org.orsastudio.api.capital.ModuleWorkings;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.engine.assets.PortfolioFormulas;
import org.orsastudio.engine.explain.Curves;
import org.orsastudio.engine.explain.Derivation;
import org.orsastudio.engine.explain.Heading;
import org.orsastudio.engine.explain.LiabilityFormulas;
import org.orsastudio.engine.explain.Watcher;
import org.orsastudio.engine.explain.YearWorkings;

/** The workings of one step of the capital calculation, at one year end. */
final class StepWorkings extends YearWorkings implements ModuleWorkings {

  private final Statements statements;
  private final LiabilityFormulas books;
  private final PortfolioFormulas portfolio;

  StepWorkings(YearWorkings year, Statements statements, LiabilityFormulas books, PortfolioFormulas portfolio) {
    super(year);
    this.statements = statements;
    this.books = books;
    this.portfolio = portfolio;
  }

  /** States the step's figures. What it leaves unstated is calculated again, to see what it reads. */
  void state(Step step) {
    Map<Figure, String> labels = new LinkedHashMap<>();
    Map<Figure, Derivation> derivations = new HashMap<>();
    Statements.Dated source = statements.source;
    labels.put(step.figure(), source == null ? step.name() : source.module().title());
    statements.defined.forEach((figure, definition) -> labels.put(figure, definition.label()));
    // All are named first, since each formula may refer to the others.
    labels.forEach((figure, label) -> {
      FigureDefinition definition = statements.defined.get(figure);
      Unit unit = definition == null ? Unit.MONEY : Heading.unit(definition.measure());
      trace().state(figure, Heading.of(label + statements.terms, index(), unit),
          () -> requireNonNull(derivations.get(figure)));
    });
    for (Figure figure : labels.keySet()) {
      Function<StepWorkings, Derivation> formula =
          figure.equals(step.figure()) ? statements.own : statements.details.get(figure);
      String author = source == null ? "the calculation" : "the " + source.module().kind().name() + " module";
      derivations.put(figure, formula == null ? Derivation.unstated(author + " states no formula for it", reads(step))
          : Derivation.attempt(() -> formula.apply(this), () -> reads(step)));
    }
  }

  private List<Formula> reads(Step step) {
    Set<Watcher.Read> calls = new LinkedHashSet<>();
    step.charge().at(Watcher.watched(year(), calls));
    return Stream.of(Watcher.parts(calls, this).stream(), calls.stream().flatMap(this::revaluation), terms().stream())
        .flatMap(parts -> parts).toList();
  }

  /** What the position worked out for a call. */
  private Stream<Formula> revaluation(Watcher.Read call) {
    List<Object> given = call.arguments();
    return switch (call.method()) {
      case "lossUnder" -> Stream.of(amount("Loss under one of its shocks", given.get(0) instanceof CurveShock shock
          ? lossUnder(shock) : lossUnder((AssumptionShock) given.get(0), (LineOfBusiness) given.get(1))));
      case "lossOnInvestments" -> Stream.of(lossOnInvestments(number((Double) given.get(0))));
      case "retained" -> Stream.of(
          retained((LineOfBusiness) given.get(0), number((Double) given.get(1)), number((Double) given.get(2))));
      case "outflows" -> outflows((Boolean) given.get(0)).stream();
      default -> Stream.empty();
    };
  }

  private List<Formula> terms() {
    Statements.Dated source = statements.source;
    return source == null ? List.of() : trace().regime().all(source.module(), source.date());
  }

  @Override
  public Formula parameter(Parameter parameter, String... keys) {
    Statements.Dated source = requireNonNull(statements.source);
    return trace().regime().parameter(source.module(), source.date(), parameter, List.of(keys));
  }

  @Override
  public Formula lossUnder(CurveShock shock) {
    List<Formula> terms = terms();
    Curves.Shocked shocked = curves().shocked(shock, this, terms);
    return portfolio.lossUnder(shocked, this).plus(books.loss(this, shocked.discounting(), statements.basis, terms));
  }

  @Override
  public Formula lossUnder(AssumptionShock shock, LineOfBusiness line) {
    return books.loss(line.book(), this, shock, statements.basis, terms());
  }

  @Override
  public Formula lossOnInvestments(Formula amount) {
    if (statements.basis != Basis.NET_OF_PROFIT_SHARING) {
      return amount;
    }
    Formula loss = amount("Loss on the investments", amount);
    return loss.minus(books.absorbed(this, loss));
  }

  @Override
  public Formula retained(LineOfBusiness line, Formula firstEvent, Formula secondEvent) {
    return statements.basis == Basis.BEFORE_REINSURANCE
        ? firstEvent.plus(secondEvent) : books.retained(line.book(), this, firstEvent, secondEvent);
  }

  @Override
  public Formula basicDiscountFactor(double time) {
    return curves().basic().factor(time);
  }

  @Override
  public List<Formula> outflows(boolean life) {
    return books.outflows(this, life);
  }
}
