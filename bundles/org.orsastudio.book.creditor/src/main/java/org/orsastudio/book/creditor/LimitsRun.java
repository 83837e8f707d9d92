package org.orsastudio.book.creditor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.orsastudio.api.Unit;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.FindingTable.Amount;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.api.results.Results;
import org.orsastudio.math.Sample;

/** One run of a {@code creditor_limits} analysis. */
final class LimitsRun {
  /** No value within the driver's range reaches the level. */
  static final String IMPOSSIBLE = "impossible";
  /** The limit exists, but lies beyond every simulated path. */
  static final String BEYOND_PATHS = "beyond_paths";
  static final String NOT_SIMULATED = "not_simulated";

  private final AnalysisContext context;
  private final AnalysisRun run;
  private final List<Level> levels;
  private final List<Perimeter> perimeters;
  private final Trial central;
  private final Tails tails;

  LimitsRun(AnalysisContext context, AnalysisRun run, List<Member> members, List<Level> levels) {
    this.context = context;
    this.run = run;
    this.levels = levels;
    perimeters = Perimeter.of(members);
    central = run.project(Results.CENTRAL, List.of(), context.horizon());
    tails = new Tails(context, run, central, members, levels);
  }

  void complete(StandAlone standAlone) {
    Sheet appetite = new Sheet(Sheet.LEVELS, "Levels of the appetite", "level", "loss_of_margin", "solvency_ratio");
    levels.forEach(level ->
        appetite.add(Sheet.word(level.name()), Sheet.share(level.loss()), Sheet.share(level.cover())));
    appetite.writeTo(run, true);
    List<DriverLimits> solved = solve();
    writeLimits(solved);
    if (run.paths() == 0) {
      run.note("No path was simulated, so the limits have no probability and there is no risk budget.");
    } else {
      writeBudgets();
    }
    new EntitySolvency(context, run, levels, standAlone).write(perimeters, solved);
  }

  private List<DriverLimits> solve() {
    Trial plan = run.drivers(Results.CENTRAL, List.of());
    List<DriverLimits> solved = new ArrayList<>();
    for (Perimeter perimeter : perimeters) {
      for (Perimeter.Period period : perimeter.periods(context)) {
        if (!(margin(period) > 0)) {
          run.warn(context.location(), "the planned margin of " + perimeter.name() + " is not positive in "
              + period(period).name() + ", so it has no elasticity, limit or budget");
        }
        Arrays.stream(MarginDriver.values()).filter(driver -> !perimeter.drivers(driver).isEmpty()).forEach(driver ->
            solved.add(DriverLimits.solve(run, plan, perimeter, period, driver, margin(period), levels)));
      }
    }
    return solved;
  }

  private void writeLimits(List<DriverLimits> solved) {
    Sheet elasticities = new Sheet(Sheet.ELASTICITIES, "Elasticities of the margin",
        "scope", "name", "period", "driver", "margin", "elasticity");
    Sheet limits = new Sheet(Sheet.LIMITS, "Thresholds and alerts", "scope", "name", "period", "driver", "level",
        "planned", "shock", "limit", "probability", "at_most", "status");
    for (DriverLimits found : solved) {
      Perimeter perimeter = found.perimeter();
      elasticities.add(perimeter, period(found.period()), Sheet.word(found.driver()), Sheet.money(found.margin()),
          Amount.of(found.elasticity(), Unit.NUMBER));
      // The cells of an entity share a shock, but not a value.
      Member first = perimeter.members().get(0);
      boolean cell = perimeter.sort() == Perimeter.Sort.BOOK;
      double planned = cell ? central.get(first.driver(found.driver()).orElseThrow(), found.period().last())
          : Double.NaN;
      Unit unit = cell ? found.driver().parameter(first.cell().cover).orElseThrow().unit() : Unit.NUMBER;
      for (int index = 0; index < found.shocks().size(); index++) {
        Level level = levels.get(index);
        double shock = found.shocks().get(index).orElse(Double.NaN);
        boolean points = found.driver().movesByPoints();
        Tail tail = tails.of(perimeter, found.period(), found.driver(), level);
        String status = Double.isNaN(shock) ? IMPOSSIBLE
            : tail.paths() == 0 ? NOT_SIMULATED : tail.count() == 0 ? BEYOND_PATHS : "reached";
        limits.add(perimeter, period(found.period()), Sheet.word(found.driver()), Sheet.word(level.name()),
            Amount.of(planned, unit), Amount.of(shock, points ? Unit.RATE : Unit.SHARE),
            Amount.of(points ? planned + shock : planned * (1 + shock), unit), Sheet.probability(tail),
            Sheet.share(tail.bound()), Sheet.word(status));
      }
    }
    elasticities.writeTo(run, true);
    limits.writeTo(run, true);
  }

  private void writeBudgets() {
    Sheet scenarios = new Sheet(Sheet.BUDGET, "Risk budget by scenario", "scope", "name", "period", "scenario",
        "threshold_loss", "threshold_probability", "alert_loss", "alert_probability", "at_most", "budget");
    Sheet totals = new Sheet(Sheet.BUDGET_TOTALS, "Risk budget, and all the risks together", "scope", "name", "period",
        "margin", "budget", "threshold_probability", "alert_probability", "at_most", "confidence", "value_at_risk");
    Sheet summary = new Sheet("summary", "Over the plan", "name", "margin", "budget", "alert_probability");
    double confidence = context.arguments().number(LimitsKind.CONFIDENCE);
    for (Perimeter perimeter : perimeters) {
      for (Perimeter.Period period : perimeter.periods(context)) {
        if (perimeter.sort() != Perimeter.Sort.BOOK && margin(period) > 0) {
          RiskBudget budget = budget(perimeter, period, scenarios);
          Tail alert = tails.ofAll(perimeter, period, levels.get(1));
          Sample losses = tails.losses(perimeter, period);
          totals.add(perimeter, period(period), Sheet.money(margin(period)), Sheet.money(budget.total()),
              Sheet.probability(tails.ofAll(perimeter, period, levels.get(0))),
              Sheet.probability(alert), Sheet.share(alert.bound()), Sheet.share(confidence),
              new Amount(losses.quantile(confidence), Unit.MONEY,
                  DoubleStream.of(losses.quantileError(confidence)).filter(Double::isFinite).findFirst()));
          if (period.first() == 1 && period.last() == context.horizon()) {
            summary.add(new Word(perimeter.name(), perimeter.title()), Sheet.money(margin(period)),
                Sheet.money(budget.total()), Sheet.probability(alert));
          }
        }
      }
    }
    scenarios.writeTo(run, true);
    totals.writeTo(run, true);
    summary.writeTo(run, false);
  }

  private RiskBudget budget(Perimeter perimeter, Perimeter.Period period, Sheet scenarios) {
    List<Threat> threats = List.of(Threat.values());
    RiskBudget budget = new RiskBudget(threats.stream().map(threat -> levels.stream().map(level ->
        new RiskBudget.Charge(level.loss() * margin(period), tails.of(perimeter, period, threat, level).probability()))
        .toList()).toList());
    for (int index = 0; index < threats.size(); index++) {
      Threat threat = threats.get(index);
      Tail threshold = tails.of(perimeter, period, threat, levels.get(0));
      Tail alert = tails.of(perimeter, period, threat, levels.get(1));
      if (threshold.paths() == 0) {
        run.warn(context.location(), "no simulated risk drives the scenario '" + Sheet.word(threat).name() + "' of "
            + perimeter.name() + ", so its risk budget leaves that scenario out");
      }
      List<RiskBudget.Charge> charges = budget.scenarios().get(index);
      scenarios.add(perimeter, period(period), new Word(Sheet.word(threat).name(), threat.label),
          Sheet.money(charges.get(0).toleratedLoss()), Sheet.probability(threshold),
          Sheet.money(charges.get(1).toleratedLoss()), Sheet.probability(alert), Sheet.share(alert.bound()),
          Sheet.money(budget.of(index)));
    }
    return budget;
  }

  private double margin(Perimeter.Period period) {
    return central.get(period.figure(), period.last());
  }

  private Word period(Perimeter.Period period) {
    int start = context.valuationDate().getYear();
    return Word.of((start + period.first()) + (period.first() == period.last() ? "" : "-" + (start + period.last())));
  }
}
