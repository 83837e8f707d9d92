package org.orsastudio.engine.explain;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Business;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Sensitivity;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.book.BookWorkings;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.dsl.checked.CheckedComponent;

/** What a book states on one call, at a year end as it stands or under a shock. */
final class BookStatements extends YearWorkings implements BookWorkings {

  /** A module's shock to assumptions, with the workings of that module and its parameters. */
  record Shock(AssumptionShock rule, Workings module, List<Formula> terms) {
  }

  /** One future year's payments on life obligations, or on the others. */
  record Due(boolean life, int yearsAhead) {
  }

  final Map<Figure, Formula> figures = new HashMap<>();
  final Map<Amount, Formula> amounts = new EnumMap<>(Amount.class);
  final Map<Due, Formula> outflows = new HashMap<>();
  private final CheckedComponent book;
  private final Curve curve;
  private final @Nullable Shock shock;
  private final boolean simulated;
  private String whyUnstated;

  BookStatements(YearWorkings year, CheckedComponent book, Curve curve, @Nullable Shock shock, boolean simulated) {
    super(year);
    this.book = book;
    this.curve = curve;
    this.shock = shock;
    this.simulated = simulated;
    whyUnstated = "the " + book.kind() + " book states no formula for it";
  }

  /** Lets the book make its statements. If it fails, what it has not yet stated says so. */
  BookStatements gather(Consumer<BookWorkings> statements) {
    try {
      statements.accept(this);
    } catch (RuntimeException failure) {
      whyUnstated = "stating its formula failed: " + failure;
    }
    return this;
  }

  String whyUnstated() {
    return whyUnstated;
  }

  @Override
  public Formula parameter(Parameter parameter, String... keys) {
    return trace().drivers().argument(book, parameter.name());
  }

  @Override
  public Formula discountFactor(double time) {
    return curve.factor(time);
  }

  @Override
  public Formula unstressedDiscountFactor(double time) {
    return curves().unstressed().factor(time);
  }

  @Override
  public void state(Figure figure, Formula formula) {
    figures.put(figure, Expression.of(formula));
  }

  @Override
  public void state(Amount amount, Formula formula) {
    amounts.put(amount, Expression.of(formula));
  }

  @Override
  public void stateOutflow(Business business, int yearsAhead, Formula formula) {
    outflows.merge(new Due(business.isLife(), yearsAhead), Expression.of(formula), Formula::plus);
  }

  @Override
  public Formula shocked(Sensitivity sensitivity, Formula value, int yearsAhead) {
    Shock applied = shock;
    double after = applied == null ? value.value() : applied.rule().apply(sensitivity, value.value(), yearsAhead);
    if (applied == null || after == value.value()) {
      return value;
    }
    Heading heading = Heading.of("Shocked " + sensitivity.key().replace('_', ' ') + ", year " + yearsAhead + " ahead",
        index(), sensitivity.isProbability() ? Unit.SHARE : Unit.NUMBER);
    return Explanation.of(heading, after, () -> applied.rule().explain(applied.module(), sensitivity, value, yearsAhead)
        .map(Derivation::of).orElseGet(() -> Derivation.unstated("the module states no formula for its shock",
            Stream.concat(Stream.of(value), applied.terms().stream()).toList())));
  }

  @Override
  public boolean isSimulated() {
    return simulated;
  }
}
