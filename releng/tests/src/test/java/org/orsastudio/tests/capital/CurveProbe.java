package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Year;
import org.orsastudio.api.YieldCurve;
import org.orsastudio.api.book.Book;
import org.orsastudio.api.book.BookContext;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.api.book.BookProjection;
import org.orsastudio.api.book.CashFlows;
import org.orsastudio.api.book.Outflows;
import org.orsastudio.api.book.Provisions;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.tests.StudyFolder;

/** A book that owes nothing, and keeps the curves on which it is valued at the valuation date. */
final class CurveProbe implements BookKind, BookProjection {

  /** The bond makes interest rate risk assessed. */
  static final String DECLARATION = "book probe : probe { } portfolio assets { cash bank { value = 0 }"
      + " bonds state { value = 100 term = 1 year issuer_type = government } }\n";

  /** Provisions' curve, and what the two shocks make of it. */
  record Curves(YieldCurve base, YieldCurve up, YieldCurve down) {
  }

  private final List<YieldCurve> seen = new ArrayList<>();

  /** Runs a study that has a header and a curve. */
  static Curves of(Path folder, String frame) {
    CurveProbe probe = new CurveProbe();
    new StudyFolder(folder, probe).run(frame + DECLARATION);
    assertThat(probe.seen).hasSize(3);
    return new Curves(probe.seen.get(0), probe.seen.get(1), probe.seen.get(2));
  }

  @Override
  public String name() {
    return "probe";
  }

  @Override
  public String help() {
    return "Keeps its curves.";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public List<FigureDefinition> figures() {
    return List.of();
  }

  @Override
  public Book compile(BookContext context) {
    return () -> this;
  }

  @Override
  public void open(Year year) {
    seen.clear();
  }

  @Override
  public void advance(Year year, CashFlows flows) {
    // It has no cash flows.
  }

  @Override
  public void value(Year year, YieldCurve curve, Provisions provisions) {
    if (year.index() == 0) {
      seen.add(curve);
    }
  }

  @Override
  public void report(Year year) {
    // It has no figures.
  }

  @Override
  public void expect(Year year, Outflows outflows) {
    // It has no payments.
  }
}
