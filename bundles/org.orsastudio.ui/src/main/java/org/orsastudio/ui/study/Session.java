package org.orsastudio.ui.study;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.runtime.Installation;

/** The open study and what is known of it. It belongs to the thread of the user interface. */
public final class Session {

  /** What can change. */
  public enum Topic { STUDY, FILES, RESULTS, PROBLEMS, ACTIVITY }

  /**
   * A line of status.
   *
   * @param progress from 0 to 1, within the step that the text names
   */
  public record Activity(String text, Tone tone, double progress) {
  }

  /** How the results on screen stand to the saved files. */
  public enum Standing { CURRENT, COMPUTING, REFUSED }

  private final Installation installation;
  private final Map<Topic, List<Runnable>> listeners = new EnumMap<>(Topic.class);
  private Optional<Path> entry = Optional.empty();
  private Optional<Computed> computed = Optional.empty();
  private Standing standing = Standing.COMPUTING;
  private List<Diagnostic> findings = List.of();
  private Activity activity = new Activity("", Tone.PLAIN, 0);

  public Session(Installation installation) {
    this.installation = installation;
  }

  public Installation installation() {
    return installation;
  }

  /** The study's entry file, as an absolute path. */
  public Optional<Path> entry() {
    return entry;
  }

  /** That of the open study. */
  public Path folder() {
    return entry.orElseThrow().resolveSibling("");
  }

  /** The last results, which outlive a save that breaks the study. */
  public Optional<Computed> computed() {
    return computed;
  }

  public Standing standing() {
    return standing;
  }

  /** The errors or warnings of the last computation. */
  public List<Diagnostic> findings() {
    return findings;
  }

  public Activity activity() {
    return activity;
  }

  public void open(Optional<Path> study) {
    entry = study;
    computed = Optional.empty();
    standing = Standing.COMPUTING;
    findings = List.of();
    activity = new Activity("", Tone.PLAIN, 0);
    Stream.of(Topic.values()).forEach(this::announce);
  }

  void accept(Computed results) {
    computed = Optional.of(results);
    conclude(Standing.CURRENT, results.results().warnings());
  }

  void refuse(List<Diagnostic> diagnostics, boolean resultsStand) {
    conclude(resultsStand ? standing : Standing.REFUSED, diagnostics);
  }

  void outdate() {
    standing = Standing.COMPUTING;
    announce(Topic.RESULTS);
  }

  private void conclude(Standing outcome, List<Diagnostic> diagnostics) {
    standing = outcome;
    findings = diagnostics;
    announce(Topic.RESULTS);
    announce(Topic.PROBLEMS);
  }

  void tell(String text, Tone tone, double progress) {
    activity = new Activity(text, tone, progress);
    announce(Topic.ACTIVITY);
  }

  /** A line of status from the editor, such as why nothing happened. */
  public void remark(String text) {
    tell(text, Tone.PLAIN, activity.progress());
  }

  /** On the status line: a dialog would come back at once if the fault lies in painting. */
  public void reportFault(RuntimeException fault) {
    tell(Background.describe(installation, fault), Tone.BAD, 0);
  }

  public void on(Topic topic, Runnable listener) {
    listenersOf(topic).add(listener);
  }

  /** Runs the listener now, and at each change for as long as the widget lives. */
  public void follow(Topic topic, Widget owner, Runnable listener) {
    on(topic, listener);
    owner.addListener(SWT.Dispose, event -> listenersOf(topic).remove(listener));
    listener.run();
  }

  public void announce(Topic topic) {
    listenersOf(topic).forEach(Runnable::run);
  }

  private List<Runnable> listenersOf(Topic topic) {
    return listeners.computeIfAbsent(topic, absent -> new CopyOnWriteArrayList<>());
  }
}
