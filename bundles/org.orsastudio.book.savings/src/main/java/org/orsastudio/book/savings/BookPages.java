package org.orsastudio.book.savings;

import static org.orsastudio.book.savings.SavingsFigure.ASSET_SHARE;
import static org.orsastudio.book.savings.SavingsFigure.ASSET_YIELD;
import static org.orsastudio.book.savings.SavingsFigure.BEST_ESTIMATE;
import static org.orsastudio.book.savings.SavingsFigure.BOND_CONVEXITY;
import static org.orsastudio.book.savings.SavingsFigure.BOND_DURATION;
import static org.orsastudio.book.savings.SavingsFigure.CERTAINTY_EQUIVALENT;
import static org.orsastudio.book.savings.SavingsFigure.CHARGES;
import static org.orsastudio.book.savings.SavingsFigure.CONVEXITY;
import static org.orsastudio.book.savings.SavingsFigure.CREDITED_RATE;
import static org.orsastudio.book.savings.SavingsFigure.DEATHS;
import static org.orsastudio.book.savings.SavingsFigure.DISCRETIONARY_BENEFITS;
import static org.orsastudio.book.savings.SavingsFigure.DURATION;
import static org.orsastudio.book.savings.SavingsFigure.DURATION_GAP;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_BENEFITS;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_EXPENSES;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_PREMIUMS;
import static org.orsastudio.book.savings.SavingsFigure.FUTURE_PROFITS;
import static org.orsastudio.book.savings.SavingsFigure.INTEREST_CREDITED;
import static org.orsastudio.book.savings.SavingsFigure.LEAKAGE;
import static org.orsastudio.book.savings.SavingsFigure.LEAKAGE_ERROR;
import static org.orsastudio.book.savings.SavingsFigure.MATHEMATICAL_RESERVE;
import static org.orsastudio.book.savings.SavingsFigure.MATURITIES;
import static org.orsastudio.book.savings.SavingsFigure.MONTE_CARLO_ERROR;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES_READ;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES_REFUSED;
import static org.orsastudio.book.savings.SavingsFigure.POLICIES_VALUED;
import static org.orsastudio.book.savings.SavingsFigure.PREMIUMS;
import static org.orsastudio.book.savings.SavingsFigure.SUM_AT_RISK;
import static org.orsastudio.book.savings.SavingsFigure.SURRENDERS;
import static org.orsastudio.book.savings.SavingsFigure.TIME_VALUE_OF_GUARANTEES;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.report.ReportWriter;
import org.orsastudio.api.report.ReportWriter.Row;
import org.orsastudio.api.report.ReportWriter.Style;

/** What the report says of one savings book. */
record BookPages(String title, FigureRows rows) {

  /** Standard errors; chance alone gives a larger leakage less than three times in a thousand. */
  private static final int LARGEST_LEAKAGE = 3;
  /** Of the reserve: what rounding may leave where there is no volatility. */
  private static final double ROUNDING = 1e-9;

  void write() {
    policies(rows.writer());
    guarantees(rows.writer());
    matching(rows.writer());
  }

  private void policies(ReportWriter writer) {
    writer.heading(writer.text("{0}: policies and accounts", title));
    writer.paragraph(writer.text("Policies read: {0}. Valued: {1}. Refused: {2}.", count(POLICIES_READ),
        count(POLICIES_VALUED), count(POLICIES_REFUSED)) + (rows.opening(POLICIES_REFUSED) == 0 ? ""
            : " " + writer.text("The warnings give the line and the cause of each refusal.")));
    rows.table(rows.row(PREMIUMS), rows.row(INTEREST_CREDITED), rows.deducted(CHARGES), rows.deducted(DEATHS),
        rows.deducted(SURRENDERS), rows.deducted(MATURITIES), rows.total(MATHEMATICAL_RESERVE), rows.row(POLICIES),
        rows.row(ASSET_YIELD), rows.row(CREDITED_RATE));
    if (rows.opening(SUM_AT_RISK) > 0) {
      writer.note(
          writer.text("Death benefits exceed the accounts that they end, and the reserve falls by those alone."));
    }
  }

  private String count(SavingsFigure figure) {
    return rows.writer().quantity(rows.opening(figure), Unit.COUNT);
  }

  private void guarantees(ReportWriter writer) {
    writer.heading(writer.text("{0}: best estimate and guarantees", title));
    writer.paragraph(writer.text("The options and guarantees have a time value of {0}, with a Monte Carlo standard"
        + " error of {1}.", rows.money(TIME_VALUE_OF_GUARANTEES), rows.money(MONTE_CARLO_ERROR)));
    rows.table(rows.row(FUTURE_BENEFITS), rows.row(FUTURE_EXPENSES), rows.deducted(FUTURE_PREMIUMS),
        rows.total(BEST_ESTIMATE), rows.row(CERTAINTY_EQUIVALENT), rows.row(TIME_VALUE_OF_GUARANTEES),
        rows.row(DISCRETIONARY_BENEFITS));
    writer.note(writer.text("The valuation date takes all the risk-neutral paths. Later year ends are valued again on"
        + " those of them that represent the rest best, so their time value is less precise."));
    boolean passes = Math.abs(rows.opening(LEAKAGE))
        <= LARGEST_LEAKAGE * rows.opening(LEAKAGE_ERROR) + ROUNDING * rows.opening(MATHEMATICAL_RESERVE);
    writer.paragraph(writer.text("Leakage check: the assets behind the accounts, {0}, should be worth what they pay to"
        + " policyholders and in expenses, {1}, plus what they leave to shareholders before tax, {2}. The difference is"
        + " {3}, with a standard error of {4}.", rows.money(MATHEMATICAL_RESERVE), rows.money(BEST_ESTIMATE),
        rows.money(FUTURE_PROFITS), rows.money(LEAKAGE), rows.money(LEAKAGE_ERROR)) + " " + writer.text(passes
            ? "That is within three standard errors, so the check is passed."
            : "That is over three standard errors, so the check fails: value the book on more paths."));
  }

  private void matching(ReportWriter writer) {
    writer.heading(writer.text("{0}: cash-flow gaps, duration and convexity", title));
    List<String> periods = Period.ALL.stream().map(Period::range).toList();
    double[] gaps = Period.ALL.stream().mapToDouble(period -> rows.opening(period.gap())).toArray();
    writer.bars(writer.text("Cash-flow gap at the valuation date, by years ahead"), Style.AMOUNT, periods,
        List.of(ReportWriter.Series.of(writer.text("Gap"), gaps)));
    writer.table(List.of(writer.text("Years ahead; {0}", writer.unit()), writer.text("Bonds and cash pay"),
        writer.text("Net outflows"), writer.text("Gap"), writer.text("Cumulative gap")),
        IntStream.range(0, gaps.length).mapToObj(index -> Row.of(
            periods.get(index), writer.format(rows.opening(Period.ALL.get(index).inflows()), Style.AMOUNT),
            writer.format(rows.opening(Period.ALL.get(index).outflows()), Style.AMOUNT),
            writer.format(gaps[index], Style.AMOUNT),
            writer.format(Arrays.stream(gaps, 0, index + 1).sum(), Style.AMOUNT))).toList());
    writer.note(writer.text("A negative gap must be met by selling assets. Equity and property have no known payments"
        + " and are left out. The book is given {0} of the investments, in proportion to the provisions.",
        writer.format(rows.opening(ASSET_SHARE), Style.PERCENT)));
    rows.table(writer.text("Durations in years"), rows.row(BOND_DURATION), rows.row(DURATION),
        rows.total(DURATION_GAP), rows.row(BOND_CONVEXITY), rows.row(CONVEXITY));
    writer.note(writer.text("The effective measures are those of the best estimate, revalued with rates one point"
        + " higher and lower. The gap weights the bonds by their value;"
        + " if it is negative, a rise in rates is a loss."));
  }
}
