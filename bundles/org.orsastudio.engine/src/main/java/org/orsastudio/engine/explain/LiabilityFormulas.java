package org.orsastudio.engine.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.orsastudio.api.Formula;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.BookWorkings.Amount;
import org.orsastudio.api.capital.AssumptionShock;
import org.orsastudio.api.capital.Basis;
import org.orsastudio.api.results.StandardFigure;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.dsl.checked.CheckedStudy;

/** The books of a projection that is being explained, taken together. */
public final class LiabilityFormulas {

  private final List<CheckedComponent> declared;
  private final boolean simulated;
  private final Consumer<@Nullable AssumptionShock> shocks;
  private final List<BookFormulas> books = new ArrayList<>();

  /** Needs a way to put the year under a shock to assumptions, and to lift it with null. */
  public LiabilityFormulas(CheckedStudy study, CheckedScenario scenario, Consumer<@Nullable AssumptionShock> shocks) {
    this.shocks = shocks;
    declared = study.insurer().books();
    simulated = scenario.path().isPresent();
  }

  /** Takes on the next of the study's books, and returns it as the projection is to call it. */
  public BookProjection watch(BookProjection book) {
    BookFormulas formulas = new BookFormulas(declared.get(books.size()), book, simulated);
    books.add(formulas);
    return formulas.watched();
  }

  /** Gathers the books' statements, and states their totals on the balance sheet. */
  public void closeYear(YearWorkings year) {
    books.forEach(book -> book.closeYear(year));
    year.state(StandardFigure.CLAIMS_PROVISION, total(Amount.CLAIMS_PROVISION));
    year.state(StandardFigure.PREMIUM_PROVISION, total(Amount.PREMIUM_PROVISION));
    year.state(StandardFigure.EXPENSE_PROVISION, total(Amount.EXPENSE_PROVISION));
    year.state(StandardFigure.REINSURANCE, total(Amount.RECOVERABLES));
    year.state(StandardFigure.BEST_ESTIMATE, year.figure(StandardFigure.CLAIMS_PROVISION)
        .plus(year.figure(StandardFigure.PREMIUM_PROVISION)).plus(year.figure(StandardFigure.EXPENSE_PROVISION)));
  }

  /** To be called once a year is explained, before the next is lived. */
  public void openYear() {
    books.forEach(BookFormulas::openYear);
  }

  public Formula total(Amount amount) {
    return sum(book -> book.amount(amount));
  }

  /** By book, for the year just closed. */
  public List<Formula> results() {
    return books.stream().map(BookFormulas::result).toList();
  }

  private Formula sum(Function<BookFormulas, Formula> term) {
    return Expression.sum(books.stream().map(term).toList());
  }

  public Formula loss(YearWorkings year, Curve shocked, Basis basis, List<Formula> terms) {
    return sum(book -> book.loss(year, shocked, null, basis, terms));
  }

  /** One book's loss under a shock of the module whose workings and parameters are given. */
  public Formula loss(int book, YearWorkings module, AssumptionShock shock, Basis basis, List<Formula> terms) {
    shocks.accept(shock);
    try {
      return books.get(book)
          .loss(module, module.curves().discounting(), new BookStatements.Shock(shock, module, terms), basis, terms);
    } finally {
      shocks.accept(null);
    }
  }

  public Formula retained(int book, YearWorkings year, Formula first, Formula second) {
    return books.get(book).retained(year, first, second);
  }

  public Formula absorbed(YearWorkings year, Formula loss) {
    Formula absorbed = sum(book -> book.absorbed(year, loss));
    return Expression.of(absorbed).is(0) && loss.value() >= 0 ? absorbed : absorbed.min(loss);
  }

  public List<Formula> outflows(YearWorkings year, boolean life) {
    return IntStream.range(0, year.year().outflows(life).length).mapToObj(ahead -> year.amount(
        "Net payments in year " + ahead + " ahead",
        sum(book -> book.outflows().getOrDefault(new BookStatements.Due(life, ahead), year.number(0))))).toList();
  }
}
