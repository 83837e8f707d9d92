package org.orsastudio.book.creditor;

import java.util.List;
import java.util.function.BiFunction;
import org.orsastudio.api.Figure;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.Change;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.FindingTable.Word;
import org.orsastudio.api.results.Results;
import org.orsastudio.api.results.StandardFigure;

/** Each entity's solvency in the study's scenarios, and with each budget scenario held at its alert over the plan. */
record EntitySolvency(AnalysisContext context, AnalysisRun run, List<Level> levels, StandAlone standAlone) {
  /** In the column {@code source}: a scenario of the study, or one of the budget. */
  static final String STUDY = "study";
  static final String ALERT = "alert";
  static final String WITHIN = "within";

  void write(List<Perimeter> perimeters, List<DriverLimits> solved) {
    Sheet sheet = new Sheet(Sheet.SOLVENCY, "Solvency by entity", "scope", "name", "source", "scenario", "period",
        "own_funds", "scr", "solvency_ratio", "level");
    Perimeter widest = perimeters.get(perimeters.size() - 1);
    if (widest.sort() == Perimeter.Sort.TOTAL && !standAlone.isGiven()) {
      run.note("Solvency is that of the whole study, since the entities have no shares of the investments.");
    }
    for (Perimeter perimeter : perimeters) {
      boolean alone = !perimeter.equals(widest);
      if (perimeter.sort() == Perimeter.Sort.BOOK || (alone && !standAlone.isGiven())) {
        continue;
      }
      BiFunction<String, List<Change>, Trial> projection = (scenario, stress) -> alone
          ? standAlone.project(run, perimeter.name(), scenario, stress)
          : run.project(scenario, stress, context.horizon());
      Perimeter shown = alone ? perimeter : new Perimeter(Perimeter.Sort.TOTAL, STUDY, "Whole study", List.of());
      context.scenarios().forEach(scenario ->
          add(sheet, shown, STUDY, Word.of(scenario), projection.apply(scenario, List.of())));
      // The margin's yield is an allocation, which the balance sheet does not read.
      for (Threat threat : List.of(Threat.VOLUME, Threat.CLAIMS, Threat.EXPENSES)) {
        solved.stream().filter(found -> found.perimeter().equals(perimeter) && found.driver() == threat.lead
                && found.period().first() == 1 && found.period().last() == context.horizon()
                && !found.shocks().isEmpty())
            .forEach(found -> found.shocks().get(1).ifPresent(shock -> add(sheet, shown, ALERT,
                new Word(Sheet.word(threat).name(), threat.label),
                projection.apply(Results.CENTRAL, found.move().apply(shock)))));
      }
    }
    sheet.writeTo(run, true);
  }

  private void add(Sheet sheet, Perimeter perimeter, String source, Word scenario, Trial trial) {
    Figure requirement = context.figure("scr").orElseThrow();
    for (int year = 0; year <= context.horizon(); year++) {
      double ratio = trial.get(StandardFigure.SOLVENCY_RATIO.figure(), year);
      String reached = Double.isNaN(ratio) ? "not_assessed" : levels.stream().filter(level -> ratio < level.cover())
          .map(Level::name).reduce(WITHIN, (milder, worse) -> worse);
      sheet.add(perimeter, Sheet.word(source), scenario,
          Word.of(String.valueOf(context.valuationDate().getYear() + year)),
          Sheet.money(trial.get(StandardFigure.OWN_FUNDS.figure(), year)), Sheet.money(trial.get(requirement, year)),
          Sheet.share(ratio), Sheet.word(reached));
    }
  }
}
