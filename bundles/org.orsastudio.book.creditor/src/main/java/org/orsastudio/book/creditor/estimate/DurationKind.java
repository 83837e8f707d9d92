package org.orsastudio.book.creditor.estimate;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.fit.Fit;
import org.orsastudio.api.fit.FitContext;
import org.orsastudio.api.fit.ModelKind;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.statistics.Moments;
import org.orsastudio.tables.Column;
import org.orsastudio.tables.Table;
import org.osgi.service.component.annotations.Component;

/** The months for which a claim is paid. Open claims are censored: leaving them out, or closing them, shortens it. */
@Component(service = ModelKind.class)
public final class DurationKind extends Estimator {
  private static final Parameter OBSERVED_UNTIL =
      Parameter.text("observed_until", "The last day that the records cover, such as \"2016-12-31\".");

  private record Spell(double months, boolean ended) {
  }

  public DurationKind() {
    super("claim_duration", "Months paid by Kaplan-Meier, from the columns start (the first day paid) and end, with"
        + " closed for a claim that was closed without an end.", OBSERVED_UNTIL);
  }

  @Override
  public Fit fit(FitContext context) {
    Table table = context.data();
    table.requireKnownRoles("start", "end", "closed");
    LocalDate until = date(context.arguments(), OBSERVED_UNTIL);
    Column starts = table.column("start", "start_date", "début");
    Column ends = table.column("end", "end_date", "fin");
    Optional<Column> closures = table.optionalColumn("closed", "closure_date");
    List<Spell> spells = each(table, row -> {
      Optional<LocalDate> end = end(row, ends).or(() -> closures.flatMap(column -> end(row, column)))
          .filter(day -> !day.isAfter(until));
      if (end.orElse(until).isBefore(row.date(starts))) {
        throw new InputException(row.location(starts), "the claim starts after its end, or after observed_until");
      }
      return new Spell(months(row.date(starts), end.orElse(until).plusDays(1)), end.isPresent());
    });
    double[] ended = spells.stream().filter(Spell::ended).mapToDouble(Spell::months).toArray();
    if (ended.length == 0) {
      throw new InputException(table.location(), "no claim has ended, so there is no duration");
    }
    Fit.Builder fit = Fit.to(spells.size() + " claims, of which " + (spells.size() - ended.length) + " open");
    addSurvivalMean(spells, fit, table.location());
    return fit.estimate("pooled", spells.stream().mapToDouble(Spell::months).average().orElseThrow(), Unit.NUMBER,
            "plain mean of the months paid so far, which is too short if claims are open")
        .estimate("sd", Moments.of(ended).deviation(), Unit.NUMBER,
            "deviation of one ended claim, and not of a year's mean")
        .build();
  }

  /** Whole calendar months, and the share of the next one's own days. */
  private static double months(LocalDate from, LocalDate to) {
    long whole = ChronoUnit.MONTHS.between(from, to);
    LocalDate reached = from.plusMonths(whole);
    return whole + (double) ChronoUnit.DAYS.between(reached, to)
        / ChronoUnit.DAYS.between(reached, from.plusMonths(whole + 1));
  }

  /** The area under the survival curve, up to the longest claim seen. At a tie, a claim ends before one is censored. */
  private static void addSurvivalMean(List<Spell> spells, Fit.Builder fit, Location location) {
    double surviving = 1;
    double area = 0;
    double before = 0;
    int atRisk = spells.size();
    for (Spell spell : spells.stream()
        .sorted(Comparator.comparingDouble(Spell::months).thenComparing(spell -> !spell.ended())).toList()) {
      area += surviving * (spell.months() - before);
      before = spell.months();
      surviving *= spell.ended() ? 1 - 1.0 / atRisk : 1;
      atRisk--;
    }
    fit.estimate("months_paid", area, Unit.NUMBER, "mean by Kaplan-Meier, with open claims censored");
    if (surviving > 0) {
      fit.warn(location, "the longest claim is still open, so months_paid is a lower bound");
    }
  }
}
