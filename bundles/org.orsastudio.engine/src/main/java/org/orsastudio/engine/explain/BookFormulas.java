package org.orsastudio.engine.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Formula;
import org.orsastudio.api.Unit;
import org.orsastudio.api.Workings;
import org.orsastudio.api.Year;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.BookWorkings.Amount;
import org.orsastudio.api.book.CashFlows;
import org.orsastudio.api.book.Provisions;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.engine.books.Valuation;

/** One book along a projection that is being explained: what it states, checked against what it does. */
final class BookFormulas {

  private static final Set<Amount> CASH = EnumSet.range(Amount.PREMIUMS_RECEIVED, Amount.INTEREST_EARNED);

  private final CheckedComponent declared;
  private final BookProjection book;
  private final boolean simulated;
  private final Set<Watcher.Read> reads = new LinkedHashSet<>();
  private final Map<Amount, Formula> amounts = new EnumMap<>(Amount.class);
  private final Map<BookStatements.Due, Formula> outflows = new HashMap<>();
  private Formula netBestEstimate = Expression.number(0);
  private Formula result = Expression.number(0);
  private Tally cash = new Tally();
  /** All that the book has read so far, for what it leaves unstated. */
  private List<Formula> read = List.of();
  private List<Formula> earlier = List.of();

  BookFormulas(CheckedComponent declared, BookProjection book, boolean simulated) {
    this.declared = declared;
    this.book = book;
    this.simulated = simulated;
  }

  /** The book as the projection is to call it. */
  BookProjection watched() {
    return Watcher.proxy(BookProjection.class, (method, arguments) -> Watcher.forward(book, method,
        Arrays.stream(arguments).map(argument -> argument instanceof Year ? Watcher.watched(argument, reads)
            : argument instanceof CashFlows ? cash.counting(CashFlows.class, argument) : argument).toArray()));
  }

  void closeYear(YearWorkings year) {
    noteReads(year);
    Curve curve = year.curves().discounting();
    BookStatements stated = statements(year, curve, null).gather(book::explain).gather(book::explainValue);
    List<Formula> known = read;
    reads.forEach(call -> call.figureSet().ifPresent(figure ->
        year.trace().state(figure, year.index(), () -> Derivation.unstated(stated.whyUnstated(), known))));
    stated.figures.forEach(year::state);
    amounts.putAll(provisions(stated, curve, ""));
    CASH.forEach(amount -> amounts.put(
        amount, checked(stated, words(amount), cash.get(amount), stated.amounts.get(amount))));
    Map<BookStatements.Due, Double> expected = new HashMap<>();
    stated.outflows.keySet().forEach(due -> expected.put(due, 0.0));
    book.expect(year.year(), (business, ahead, amount) ->
        expected.merge(new BookStatements.Due(business.isLife(), ahead), amount, Double::sum));
    outflows.clear();
    expected.forEach((due, amount) -> outflows.put(due,
        checked(stated, "net payments in year " + due.yearsAhead() + " ahead", amount, stated.outflows.get(due))));
    cash = new Tally();
    Formula opening = netBestEstimate;
    netBestEstimate = year.amount(declared.title() + ": net best estimate",
        obligations(year, amounts, Basis.NET_OF_PROFIT_SHARING));
    result = year.amount(declared.title() + ": result", amount(Amount.PREMIUMS_RECEIVED)
        .minus(amount(Amount.CLAIMS_PAID)).minus(amount(Amount.EXPENSES_PAID)).plus(amount(Amount.REINSURANCE_SETTLED))
        .plus(amount(Amount.INTEREST_EARNED)).minus(netBestEstimate.minus(opening)));
  }

  /** The net cash of the year just closed, less the rise in its net best estimate. */
  Formula result() {
    return result;
  }

  /** Forgets the calls that explaining the year has made. */
  void openYear() {
    reads.clear();
  }

  /** A book may carry anything over, so each year rests on all that it read before, and on its tables. */
  private void noteReads(YearWorkings year) {
    Stream<Formula> fixed = year.index() > 0 ? Stream.empty() : declared.arguments().entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .filter(given -> !(given.getValue() instanceof Argument.Numeric numeric)
            || numeric.quantity().written().isPresent())
        .map(given -> year.trace().drivers().argument(declared, given.getKey()));
    read = Stream.of(Watcher.parts(reads, year).stream(), Stream.of(year.curves().whole()), fixed, earlier.stream())
        .flatMap(parts -> parts).toList();
    List<Formula> sofar = read;
    earlier = List.of(Explanation.of(Heading.of(declared.title() + ": what it carries over", year.index(), Unit.MONEY),
        Double.NaN, () -> Derivation.unstated("the book keeps a state of its own", sofar)));
  }

  private BookStatements statements(YearWorkings year, Curve curve, BookStatements.@Nullable Shock shock) {
    return new BookStatements(year, declared, curve, shock, simulated);
  }

  private Map<Amount, Formula> provisions(BookStatements stated, Curve curve, String when) {
    Tally values = new Tally();
    book.value(stated.year(), curve.numbers(), values.counting(Provisions.class, new Valuation()));
    Map<Amount, Formula> checked = new EnumMap<>(Amount.class);
    EnumSet.complementOf(EnumSet.copyOf(CASH)).forEach(amount ->
        checked.put(amount, checked(stated, words(amount) + when, values.get(amount), stated.amounts.get(amount))));
    return checked;
  }

  private Formula checked(BookStatements stated, String label, double value, @Nullable Formula formula) {
    Heading heading = Heading.of(declared.title() + ": " + label, stated.index(), Unit.MONEY);
    List<Formula> known = read;
    return formula != null ? Explanation.checked(heading, value, formula) : value == 0 ? Expression.number(0)
        : Explanation.of(heading, value, () -> Derivation.unstated(stated.whyUnstated(), known));
  }

  private static String words(Amount amount) {
    return switch (amount) {
      case CLAIMS_PROVISION -> "provision for claims that have occurred";
      case PREMIUM_PROVISION -> "provision for claims to come";
      case TAX_VALUE -> "provisions in the tax accounts";
      default -> amount.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }

  Formula amount(Amount amount) {
    return requireNonNull(amounts.get(amount));
  }

  Map<BookStatements.Due, Formula> outflows() {
    return outflows;
  }

  /**
   * The rise in its obligations if it is valued on a curve, under a shock.
   *
   * @param terms what the shock rests on, for a book that states no formula
   */
  Formula loss(YearWorkings year, Curve curve, BookStatements.@Nullable Shock shock, Basis basis, List<Formula> terms) {
    List<Formula> unshocked = read;
    read = Stream.concat(terms.stream(), read.stream()).toList();
    Map<Amount, Formula> after =
        provisions(statements(year, curve, shock).gather(book::explainValue), curve, ", after the shock");
    read = unshocked;
    return year.amount(declared.title() + ": rise in obligations",
        year.amount("Obligations after the shock", obligations(year, after, basis))
            .minus(year.amount("Obligations before the shock", obligations(year, amounts, basis))));
  }

  /** Profit sharing is held fixed, and so left out, on every basis but the net one. */
  private static Formula obligations(YearWorkings year, Map<Amount, Formula> values, Basis basis) {
    Function<Amount, Formula> value = amount -> requireNonNull(values.get(amount));
    Formula gross = year.sum(
        Stream.of(Amount.CLAIMS_PROVISION, Amount.PREMIUM_PROVISION, Amount.EXPENSE_PROVISION).map(value).toList());
    Formula total = basis == Basis.BEFORE_REINSURANCE ? gross : gross.minus(value.apply(Amount.RECOVERABLES));
    return basis == Basis.NET_OF_PROFIT_SHARING ? total : total.minus(value.apply(Amount.DISCRETIONARY_BENEFITS));
  }

  Formula retained(YearWorkings year, Formula first, Formula second) {
    return answer(year, "loss after reinsurance", book.retained(year.year(), first.value(), second.value()),
        workings -> book.explainRetained(workings, first, second), first.plus(second), List.of(first, second));
  }

  Formula absorbed(YearWorkings year, Formula loss) {
    return answer(year, "cut in profit sharing", book.absorbed(year.year(), loss.value()),
        workings -> book.explainAbsorbed(workings, loss), Expression.number(0), List.of(loss));
  }

  /** A book that states nothing, and gives what the API's default gives, is taken to have that default. */
  private Formula answer(YearWorkings year, String label, double value, Function<Workings, Optional<Formula>> statement,
      Formula byDefault, List<Formula> given) {
    List<Formula> stated = new ArrayList<>();
    BookStatements workings = statements(year, year.curves().discounting(), null)
        .gather(asked -> statement.apply(asked).ifPresent(stated::add));
    Heading heading = Heading.of(declared.title() + ": " + label, year.index(), Unit.MONEY);
    if (!stated.isEmpty() || value == byDefault.value()) {
      return Explanation.checked(heading, value, stated.isEmpty() ? byDefault : stated.get(0));
    }
    List<Formula> known = Stream.concat(given.stream(), read.stream()).toList();
    return Explanation.of(heading, value, () -> Derivation.unstated(workings.whyUnstated(), known));
  }
}
