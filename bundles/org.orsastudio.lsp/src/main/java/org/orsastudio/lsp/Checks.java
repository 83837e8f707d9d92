package org.orsastudio.lsp;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.orsastudio.ide.EditingService;
import org.orsastudio.ide.Problem;
import org.orsastudio.ide.Span;

/** Checks the studies of the open files in the background once typing pauses, and tells the client. */
final class Checks implements AutoCloseable {

  private static final int PAUSE_MILLISECONDS = 200;

  /** A file's problems, and the text that their offsets refer to. */
  private record Found(String text, List<Problem> problems) {
  }

  private final EditingService service;
  private final Addresses addresses;
  private final LanguageClient client;
  private final ExecutorService worker = Executors.newSingleThreadExecutor(Checks::daemon);
  /** Analyses can be slow and cannot be stopped, so they must not hold up the next check. */
  private final ExecutorService analyst = Executors.newSingleThreadExecutor(Checks::daemon);
  /** The last changed comes first. */
  private final Deque<Path> open = new ArrayDeque<>();
  private final Map<Path, Found> shown = new HashMap<>();
  private long version;

  Checks(EditingService service, Addresses addresses, LanguageClient client) {
    this.service = service;
    this.addresses = addresses;
    this.client = client;
  }

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "orsa-lsp");
    thread.setDaemon(true);
    return thread;
  }

  /** Takes a file's new text. Analyses are run for one just opened, and not while it is being typed. */
  synchronized void changed(Path file, String text, boolean opened) {
    service.update(file, text);
    open.remove(file);
    open.push(file);
    again(opened);
  }

  synchronized void closed(Path file) {
    service.close(file);
    open.remove(file);
    again(false);
  }

  /** Outdates any check that is under way, and asks for another. */
  synchronized void again(boolean analyses) {
    long wanted = ++version;
    CompletableFuture.delayedExecutor(PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS, worker)
        .execute(() -> check(wanted, analyses));
  }

  /** The problems last shown, unless the text has changed since. */
  synchronized List<Problem> current(Path file) {
    Found found = shown.get(file);
    return found != null && found.text().equals(service.text(file)) ? found.problems() : List.of();
  }

  private void check(long wanted, boolean analyses) {
    Set<Path> checked = new HashSet<>();
    for (Path file : openAt(wanted)) {
      if (!checked.contains(file) && !openAt(wanted).isEmpty()) {
        Map<Path, List<Problem>> problems = new LinkedHashMap<>(attempt(service::problems, file));
        problems.keySet().removeAll(checked);
        checked.addAll(problems.keySet());
        show(problems, wanted);
        if (analyses && problems.values().stream().flatMap(List::stream).noneMatch(Problem::isError)) {
          analyst.execute(() -> analyse(file, problems, wanted));
        }
      }
    }
    clearAllBut(checked, wanted);
  }

  private void analyse(Path file, Map<Path, List<Problem>> known, long wanted) {
    if (!openAt(wanted).isEmpty()) {
      Map<Path, List<Problem>> problems = new LinkedHashMap<>(attempt(service::problemsWithAnalyses, file));
      problems.entrySet()
          .removeIf(found -> found.getValue().equals(known.getOrDefault(found.getKey(), found.getValue())));
      show(problems, wanted);
    }
  }

  private synchronized List<Path> openAt(long wanted) {
    return wanted == version ? List.copyOf(open) : List.of();
  }

  /** A plug-in that throws must not leave the file looking sound. */
  private static Map<Path, List<Problem>> attempt(Function<Path, Map<Path, List<Problem>>> check, Path file) {
    try {
      return check.apply(file);
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      return Map.of(file, List.of(new Problem(new Span(0, 0), true,
          "internal fault: " + fault + "; 'orsa check --debug' gives the details", List.of())));
    }
  }

  private synchronized void show(Map<Path, List<Problem>> problems, long wanted) {
    if (wanted == version) {
      problems.forEach((file, found) -> publish(file, new Found(service.text(file), found)));
    }
  }

  private synchronized void clearAllBut(Set<Path> checked, long wanted) {
    if (wanted == version) {
      Set.copyOf(shown.keySet()).stream().filter(file -> !checked.contains(file)).forEach(file -> {
        publish(file, new Found("", List.of()));
        shown.remove(file);
      });
    }
  }

  private void publish(Path file, Found found) {
    Found before = shown.put(file, found);
    if (open.contains(file) || !found.problems().isEmpty() || (before != null && !before.problems().isEmpty())) {
      client.publishDiagnostics(new PublishDiagnosticsParams(addresses.uri(file),
          found.problems().stream().map(new Positions(found.text())::diagnostic).toList()));
    }
  }

  @Override
  public synchronized void close() {
    version++;
    worker.shutdownNow();
    analyst.shutdownNow();
  }
}
