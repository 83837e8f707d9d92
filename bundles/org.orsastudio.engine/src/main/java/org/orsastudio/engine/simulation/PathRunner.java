package org.orsastudio.engine.simulation;

import java.util.Collections;
import java.util.NavigableMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.orsastudio.dsl.checked.CheckedScenario;
import org.orsastudio.engine.Projection;
import org.orsastudio.engine.RunOptions;

/**
 * Shares work on paths among threads, in fixed blocks. A task is a pure function of its item and writes to a place of
 * its own, so results do not depend on the number of threads.
 */
final class PathRunner {

  private static final int BLOCK = 64;

  /** One thread's means of projecting paths. */
  record Worker(PathDraws draws, Projection projection) {

    Projection project(int path, int risk, int lastYear) {
      return projection.run(draws.draw(path, risk), lastYear);
    }
  }

  /** The work on one item. */
  @FunctionalInterface
  interface Task {

    void run(Worker worker, int item);
  }

  private final SimulationPlan plan;
  private final RunOptions options;

  PathRunner(SimulationPlan plan, RunOptions options) {
    this.plan = plan;
    this.options = options;
  }

  /** Runs a task on the items from 0 up to a count. If it fails, the failure is that of the first item to fail. */
  void run(String step, CheckedScenario scenario, int count, Task task) {
    AtomicInteger nextBlock = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    NavigableMap<Integer, RuntimeException> failures = new ConcurrentSkipListMap<>();
    Callable<Boolean> work = () -> {
      Worker worker = new Worker(new PathDraws(plan, plan.seed(options)), Projection.forPaths(plan.model(), scenario));
      // A block that was begun is finished, so no earlier failure is missed.
      while (failures.isEmpty()) {
        int first = nextBlock.getAndAdd(BLOCK);
        if (first >= count) {
          break;
        }
        int end = Math.min(count, first + BLOCK);
        try {
          IntStream.range(first, end).forEach(item -> task.run(worker, item));
          options.progress().report(step, done.addAndGet(end - first), count);
        } catch (RuntimeException failure) {
          failures.put(first, failure);
        }
      }
      return true;
    };
    if (count > 0) {
      options.progress().report(step, 0, count);
    }
    runOnThreads(work, Math.min(options.threads(), 1 + count / BLOCK));
    if (!failures.isEmpty()) {
      throw failures.firstEntry().getValue();
    }
  }

  private static void runOnThreads(Callable<Boolean> work, int threads) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Boolean> result : pool.invokeAll(Collections.nCopies(threads, work))) {
        result.get();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the simulation was interrupted", interrupted);
    } catch (ExecutionException failure) {
      throw new IllegalStateException(failure.getCause());
    } finally {
      pool.shutdownNow();
    }
  }
}
