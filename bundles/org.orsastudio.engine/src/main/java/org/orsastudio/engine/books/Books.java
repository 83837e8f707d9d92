package org.orsastudio.engine.books;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.orsastudio.api.Cession;
import org.orsastudio.api.Driver;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Responder;
import org.orsastudio.api.RiskInput;
import org.orsastudio.api.book.Book;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.CheckedStudy;
import org.orsastudio.dsl.checked.Insurer;
import org.orsastudio.engine.state.FigureTable;

/** The compiled books of a study, and what they offer to risk modules. Immutable. */
public final class Books {

  private final List<Book> books = new ArrayList<>();
  private final List<Exposure> exposures = new ArrayList<>();
  private final List<RiskInput> inputs = new ArrayList<>();
  private final List<Cession> cessions = new ArrayList<>();
  private final List<Responder> responders = new ArrayList<>();
  private final Totals totals = new Totals();

  private Books() {
  }

  /** A book that is at fault is left out, with its errors in the diagnostics. */
  public static Books compile(CheckedStudy study, Catalog catalog, FigureTable figures, Diagnostics diagnostics) {
    Books compiled = new Books();
    for (CheckedComponent book : study.insurer().books()) {
      BookKind kind = requireNonNull(catalog.books().get(book.kind()));
      Context context = new Context(book, study, figures, compiled, diagnostics);
      diagnostics.check(() -> compiled.books.add(kind.compile(context)));
      kind.totals(book).forEach(total ->
          compiled.totals.add(figures.get(total.sum().name()), context.figure(total.part())));
    }
    return compiled;
  }

  public Offers offers() {
    return new Offers(List.copyOf(exposures), List.copyOf(inputs), List.copyOf(cessions), List.copyOf(responders));
  }

  public Totals totals() {
    return totals;
  }

  public boolean isRandom(int book) {
    return books.get(book).isRandom();
  }

  /** New projections, for one thread. */
  public Liabilities start() {
    return start(UnaryOperator.identity());
  }

  /** The same, each passed through a function in the order of the study. */
  public Liabilities start(UnaryOperator<BookProjection> wrapper) {
    return new Liabilities(books.stream().map(Book::start).map(wrapper).toList(), totals);
  }

  private record Context(
      CheckedComponent arguments, CheckedStudy study, FigureTable figures, Books compiled, Diagnostics diagnostics)
      implements BookContext {

    @Override
    public String name() {
      return arguments.name();
    }

    @Override
    public Location location() {
      return arguments.location();
    }

    @Override
    public LocalDate valuationDate() {
      return study.header().valuationDate();
    }

    @Override
    public int horizon() {
      return study.header().horizon();
    }

    @Override
    public boolean isGiven(Driver driver) {
      return study.isGiven(driver);
    }

    @Override
    public int index() {
      return compiled.books.size();
    }

    @Override
    public Figure figure(FigureDefinition definition) {
      return figures.get(Insurer.bookFigure(name(), definition));
    }

    @Override
    public Optional<Figure> studyFigure(String name) {
      return figures.find(name);
    }

    @Override
    public void offer(Exposure exposure) {
      compiled.exposures.add(exposure);
    }

    @Override
    public void offer(RiskInput input) {
      compiled.inputs.add(input);
    }

    @Override
    public void offer(Cession cession) {
      compiled.cessions.add(cession);
    }

    @Override
    public void offer(Responder responder) {
      compiled.responders.add(responder);
    }

    @Override
    public void warn(Location location, String message) {
      diagnostics.warning(location, message);
    }
  }
}
