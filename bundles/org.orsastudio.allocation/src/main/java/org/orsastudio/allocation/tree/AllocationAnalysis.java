package org.orsastudio.allocation.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.orsastudio.allocation.Cells;
import org.orsastudio.allocation.Figures;
import org.orsastudio.allocation.Settings;
import org.orsastudio.api.analysis.Analysis;
import org.orsastudio.api.analysis.AnalysisContext;
import org.orsastudio.api.analysis.AnalysisRun;
import org.orsastudio.api.analysis.Segment;
import org.orsastudio.api.analysis.Trial;
import org.orsastudio.api.results.CapitalNode;
import org.orsastudio.api.results.FindingTable.Word;

/**
 * Allocates the capital of the analysis's year, or else of every year. The tables show the first.
 *
 * @param method the one on which returns are measured
 */
record AllocationAnalysis(
    AnalysisContext context, String scenario, CapitalNode root, Method method, Optional<ProductMap> products)
    implements Analysis {

  /** Beyond this, a small change in one key swings every share. */
  private static final double UNSTABLE = 10;

  @Override
  public void run(AnalysisRun run) {
    int first = context.year().orElse(0);
    Optional<Trial> next = Optional.of(run.project(scenario, List.of(), first));
    for (int year = first; year <= context.year().orElse(context.horizon()); year++) {
      Trial trial = next.orElseThrow();
      next = year < context.horizon() ? Optional.of(run.project(scenario, List.of(), year + 1)) : Optional.empty();
      allocate(new YearView(context, year, trial, trial.capital(), next), run, year == first);
    }
  }

  private void allocate(YearView view, AnalysisRun run, boolean shown) {
    List<Segment> all = context.segments();
    Keys keys = new Keys(view.capital(), all.size());
    if (Double.isNaN(keys.charge(root))) {
      run.warn(context.location(), root.figure() + " is not assessed in "
          + Settings.calendarYear(context, view.year()) + ", so it is not allocated in that year");
      return;
    }
    Figures figures = new Figures(context, run, scenario, view.year());
    List<Group> segments = Group.ofSegments(all);
    List<Group> classes = Group.ofClasses(all);
    List<Group> sold = products.map(map -> map.groups(view)).orElse(List.of());
    List<Group> groups = Stream.concat(classes.stream(), sold.stream()).toList();
    for (Method each : Method.values()) {
      Allocation allocation = new Allocation(each, keys, root);
      CapitalFigures capital = new CapitalFigures(figures, allocation, segments);
      capital.setModules();
      capital.setSegments();
      groups.forEach(capital::setGroup);
      if (each == Method.MARGINAL && (shown || each == method)) {
        warnIfUnstable(allocation, view.year(), run);
      }
    }
    ReturnFigures returns = new ReturnFigures(figures, view, method, root, keys, segments);
    returns.setSegments();
    groups.forEach(returns::setGroup);
    if (shown) {
      AllocationTables tables = new AllocationTables(figures, keys, root);
      run.note(root.figure() + " at the end of " + Settings.calendarYear(context, view.year()) + " in '" + scenario
          + "'.");
      run.note("Profit is the next year's, before tax, and returns are on " + method.label() + " capital.");
      run.add(Cells.subject(Map.of("year", Cells.number(view.year()), "scenario", Word.of(scenario),
          "method", new Word(method.word(), method.label()), "capital", Word.of(root.figure()))));
      run.add(tables.modules());
      run.add(tables.segments(segments));
      run.add(tables.groups("classes", "By asset class and line", true, classes));
      products.ifPresent(map -> {
        map.warnOfGaps(view, run);
        run.add(tables.groups("products", "By product", false, sold));
      });
    }
  }

  private void warnIfUnstable(Allocation allocation, int year, AnalysisRun run) {
    allocation.splits().stream().filter(split -> split.leverage() > UNSTABLE).forEach(split ->
        run.warn(context.location(), "the marginal keys within " + split.module().figure() + " nearly cancel out in "
            + Settings.calendarYear(context, year) + ", so their shares are unstable; prefer the Euler allocation"));
  }
}
