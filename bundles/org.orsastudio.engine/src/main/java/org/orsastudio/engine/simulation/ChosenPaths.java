package org.orsastudio.engine.simulation;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.engine.Projection;
import org.orsastudio.engine.RunOptions;

/** Projects the paths that an analysis asks for. */
public final class ChosenPaths {

  /** Fewer take no time worth a progress bar. */
  private static final int FEW = 1000;

  private ChosenPaths() {
  }

  /** The reader gets each projection with the place of its path in the list, on several threads. */
  public static void project(SimulationPlan plan, RunOptions options, String step, CheckedScenario scenario,
      int[] paths, int lastYear, ObjIntConsumer<Projection> reader) {
    int count = plan.paths(options);
    if (Arrays.stream(paths).anyMatch(path -> path < 1 || path > count)) {
      throw new IllegalArgumentException("the paths of this run are numbered from 1 to " + count);
    }
    new PathRunner(plan, paths.length < FEW ? options.withProgress(RunOptions.Progress.NONE) : options)
        .run(step, scenario, paths.length,
            (worker, item) -> reader.accept(worker.project(paths[item], PathDraws.ALL_RISKS, lastYear), item));
  }
}
