package org.orsastudio.book.creditor.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.api.fit.TestResult;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.statistics.Normality;
import org.orsastudio.statistics.Outcome;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;
import org.osgi.service.component.annotations.Component;

/** The acceptance rate and the mean amount of claims. */
@Component(service = ModelKind.class)
public final class ClaimsKind extends Estimator {
  private static final String CLOSED = "closed";
  private static final String OPEN = "open";
  private static final List<String> STATUSES = List.of(CLOSED, OPEN, "refused", "abandoned");

  private record Claims(String status, double count, double amount) {
  }

  public ClaimsKind() {
    super("claim_amounts", "Acceptance and mean cost, from the column amount, with status and count if rows differ.");
  }

  @Override
  public Fit fit(FitContext context) {
    Table table = context.data();
    table.requireKnownRoles("status", "count", "amount");
    Optional<Column> statuses = table.optionalColumn("status", "statut");
    Optional<Column> counts = table.optionalColumn("count", "paid_count");
    Column amounts = table.column("amount", "paid_amount", "montant");
    List<Claims> claims = each(table, row -> {
      String status = statuses.map(column -> row.text(column).toLowerCase(Locale.ROOT)).orElse(CLOSED);
      if (!STATUSES.contains(status)) {
        throw new InputException(row.location(statuses.orElseThrow()),
            "a claim is closed, open, refused or abandoned, not '" + status + "'");
      }
      return new Claims(status, counts.map(column -> notNegative(row, column)).orElse(1.0),
          status.equals(CLOSED) ? notNegative(row, amounts) : 0);
    });
    double closed = count(claims, CLOSED::equals);
    if (closed == 0) {
      throw new InputException(table.location(), "no claim is closed, so there is no mean amount");
    }
    Fit.Builder fit = Fit.to(claims.size() + " rows").estimate("mean_amount",
        claims.stream().mapToDouble(Claims::amount).sum() / closed, Unit.MONEY,
            "paid on closed claims, over their number");
    if (statuses.isPresent()) {
      fit.estimate("acceptance", (closed + count(claims, OPEN::equals)) / count(claims, any -> true), Unit.SHARE,
          "claims closed or in payment, over those reported");
    }
    if (counts.isEmpty()) {
      testShape(claims.stream().filter(row -> row.status().equals(CLOSED)).mapToDouble(Claims::amount).toArray(), fit);
    }
    return fit.build();
  }

  /** On the claims themselves, never on the counts of a histogram. */
  private static void testShape(double[] amounts, Fit.Builder fit) {
    if (amounts.length >= Normality.FEWEST && Arrays.stream(amounts).distinct().count() > 1) {
      fit.test(test("normal amounts", amounts));
      if (Arrays.stream(amounts).allMatch(amount -> amount > 0)) {
        fit.test(test("lognormal amounts", Arrays.stream(amounts).map(Math::log).toArray()));
      }
    }
  }

  private static TestResult test(String assumption, double[] values) {
    Outcome outcome = Normality.andersonDarling(values);
    return new TestResult(
        "Anderson-Darling", assumption, outcome.statistic(), outcome.probability(), !outcome.rejected());
  }

  private static double count(List<Claims> claims, Predicate<String> status) {
    return claims.stream().filter(row -> status.test(row.status())).mapToDouble(Claims::count).sum();
  }
}
