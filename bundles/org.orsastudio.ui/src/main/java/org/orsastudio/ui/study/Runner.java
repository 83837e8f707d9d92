package org.orsastudio.ui.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.Plan;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.runtime.Installation;
import org.orsastudio.runtime.RunRequest;
import org.orsastudio.runtime.StudyRun;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Words;

/** Computes the saved study in background jobs, and gives the session whatever is still true when they end. */
public final class Runner {

  /** A report to write, with the results, into a folder. */
  public record Export(Path folder, List<String> formats, String language) {
  }

  private interface Work {

    /** Runs in the background. */
    Computed compute(Path entry, RunOptions options) throws IOException;
  }

  private final Session session;
  private final Installation installation;
  private final Display display = Display.getCurrent();
  private @Nullable Job refreshing;
  private @Nullable Job running;
  // Counts the saves. Results of an earlier count describe files that no longer exist.
  private int edition;

  public Runner(Session session) {
    this.session = session;
    installation = session.installation();
  }

  /** Whether a full run or an export is under way. */
  public boolean isRunning() {
    return running != null;
  }

  /** The central plan and the scenarios, after the files have changed. A run under way goes on. */
  public void refresh() {
    edition++;
    if (refreshing != null) {
      refreshing.cancel();
    }
    session.outdate();
    if (!isRunning()) {
      session.tell(Words.get("status.computing"), Tone.PLAIN, 0);
    }
    refreshing = start("refreshed", () -> { },
        (entry, options) -> compute(entry, options.withPaths(0).withoutAnalyses(), false));
  }

  /** A study that was refused may have been mended in any file, so it is always tried again. */
  public void refreshIfChanged() {
    boolean changed = session.standing() == Session.Standing.CURRENT
        && session.computed().filter(Computed::isOutdated).isPresent();
    if (changed || session.standing() == Session.Standing.REFUSED) {
      refresh();
    }
  }

  /** All that the study declares. Nothing is written. */
  public void run() {
    running = start("ran", () -> { }, (entry, options) -> compute(entry, options, true));
    session.tell(Words.get("status.running"), Tone.PLAIN, 0);
  }

  /** Runs the study afresh, so that the files of one export always agree with each other. */
  public void export(Export export, Consumer<List<Path>> done) {
    List<Path> written = new CopyOnWriteArrayList<>();
    running = start("exported", () -> done.accept(written), (entry, options) -> {
      StudyRun run = new StudyRun(installation,
          new RunRequest(entry, List.of(), export.folder(), export.formats(), export.language(), false, options));
      written.addAll(run.save().written());
      return Computed.of(installation, entry, run.plan(), run.results(), true);
    });
    session.tell(Words.get("status.running"), Tone.PLAIN, 0);
  }

  /** The job stops at its next report of progress, and an export leaves its folder as it was. */
  public void cancel() {
    if (running != null) {
      running.cancel();
      running = null;
      session.tell(Words.get("status.cancelled"), Tone.PLAIN, 0);
    }
  }

  private Computed compute(Path entry, RunOptions options, boolean complete) {
    Plan plan = new Engine(installation.catalog()).compile(entry, List.of());
    options.progress().report("", 0, 1);
    return Computed.of(installation, entry, plan, plan.run(options), complete);
  }

  private Job start(String kind, Runnable succeeded, Work work) {
    Job job = new Computation(kind, succeeded, work);
    job.schedule();
    return job;
  }

  private final class Computation extends Job {

    private static final long PROGRESS_NANOS = 50_000_000;

    private final Runnable succeeded;
    private final Work work;
    private final Path entry = session.entry().orElseThrow();
    private final int computedEdition = edition;
    private final long started = System.nanoTime();
    private volatile long lastProgress = started;
    private volatile String lastStep = "";

    Computation(String kind, Runnable succeeded, Work work) {
      super(kind);
      this.succeeded = succeeded;
      this.work = work;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        Computed computed = work.compute(entry,
            RunOptions.asDeclared().withProgress((step, done, total) -> progress(monitor, step, done, total)));
        Background.post(display, () -> succeed(computed));
      } catch (OperationCanceledException cancelled) {
        return Status.CANCEL_STATUS;
      } catch (InputException refusal) {
        Background.post(display, () -> fail(refusal.diagnostics()));
      } catch (IOException | RuntimeException | LinkageError | VirtualMachineError fault) {
        Diagnostic error = Diagnostic.error(Location.of(entry.toString()), Background.describe(installation, fault));
        Background.post(display, () -> fail(List.of(error)));
      }
      return Status.OK_STATUS;
    }

    private void progress(IProgressMonitor monitor, String step, int done, int total) {
      if (monitor.isCanceled()) {
        throw new OperationCanceledException();
      }
      if (!step.isEmpty() && (!step.equals(lastStep) || System.nanoTime() - lastProgress > PROGRESS_NANOS)) {
        lastProgress = System.nanoTime();
        lastStep = step;
        String text = Words.find("step." + step.toLowerCase(Locale.ROOT).replace(' ', '_')).orElse(step) + "…";
        Background.post(display, () -> {
          if (equals(running)) {
            session.tell(text, Tone.PLAIN, done / (double) Math.max(1, total));
          }
        });
      }
    }

    /** Returns whether it is still wanted. */
    private boolean conclude() {
      boolean wanted = equals(running) || equals(refreshing);
      if (equals(running)) {
        running = null;
      }
      return wanted && session.entry().equals(Optional.of(entry));
    }

    private boolean isCurrent() {
      return computedEdition == edition;
    }

    private void succeed(Computed computed) {
      if (conclude()) {
        if (isCurrent()) {
          // a refresh that ends after a full run of the same files would only take away from it
          refreshing = null;
          session.accept(computed);
        }
        String seconds = Words.number((System.nanoTime() - started) / 1e9, 2);
        tell(isCurrent() ? Words.get("status." + getName(), seconds) : Words.get("status.overtaken"), Tone.PLAIN);
        succeeded.run();
      }
    }

    private void fail(List<Diagnostic> diagnostics) {
      boolean asked = equals(running);
      if (conclude()) {
        String cause = diagnostics.stream().filter(Diagnostic::isError).findFirst().map(Diagnostic::message).orElse("");
        // A run may fail on a path or on its folder. The refresh says whether the plan and scenarios stand.
        if (isCurrent()) {
          session.refuse(diagnostics, asked);
        }
        tell(Words.get("status.failed", cause), Tone.BAD);
        if (asked) {
          Dialogs.refuse(Words.get("status.failed", cause));
        }
      }
    }

    private void tell(String text, Tone tone) {
      if (!isRunning()) {
        session.tell(text, tone, 0);
      }
    }
  }
}
