package org.orsastudio.ui.views;

import jakarta.inject.Inject;
import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.orsastudio.ide.Target;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Icons;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.editor.Editors;
import org.orsastudio.ui.study.Session;

/** The errors and warnings of the text on screen, of the last run and of the plug-ins. Errors come first. */
public final class ProblemsView {

  private record Line(boolean isError, String place, String message, Runnable reveal) {
  }

  /** The fault of a table starts with its place there. */
  private static final Pattern PLACE_AND_CAUSE = Pattern.compile("(?s)((?:.*?:\\d+:\\d+: )?)(.*)");

  private final Table table;

  @Inject
  public ProblemsView(Composite parent, MPart part, Session session, Editors editors) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    Stream.of("problems.place", "problems.message")
        .forEach(key -> new TableColumn(table, SWT.LEFT).setText(Words.get(key)));
    table.addListener(SWT.DefaultSelection, event -> ((Line) event.item.getData()).reveal().run());
    Clipboards.offer(table);
    Tips.install(table, point -> Optional.ofNullable(table.getItem(point)).map(row -> row.getText(1)));
    session.follow(Session.Topic.PROBLEMS, table, () -> {
      List<Line> lines = lines(session, editors);
      part.setLabel(Words.get("view.problems") + (lines.isEmpty() ? "" : " (" + lines.size() + ")"));
      show(lines, message -> session.computed().map(computed -> computed.excerpts().phrase(message)).orElse(message));
    });
  }

  private static List<Line> lines(Session session, Editors editors) {
    List<Line> typed = editors.checker().findings().stream().map(finding -> new Line(finding.problem().isError(),
        finding.file().getFileName() + ":" + finding.line(), finding.problem().message(),
        () -> editors.reveal(new Target(finding.file(), finding.problem().span())))).toList();
    // The last run read the saved files, and its errors may be the very ones being mended.
    Stream<Line> computed = session.findings().stream().filter(found -> !found.isError() || !editors.isDirty())
        .filter(found -> typed.stream().noneMatch(line -> line.message().endsWith(shorten(session, found.message()))))
        .map(found -> new Line(found.isError(), Sources.place(found.location()), shorten(session, found.message()),
            () -> editors.reveal(found.location())));
    Stream<Line> plugins = session.installation().plugins().stream().flatMap(plugin -> plugin.problem().stream()
        .map(problem -> new Line(false, plugin.name(), Words.get("about.not_loaded", problem), () -> { })));
    return Stream.of(typed.stream(), computed, plugins).flatMap(lines -> lines)
        .sorted(Comparator.comparing(line -> !line.isError())).toList();
  }

  private static String shorten(Session session, String message) {
    return message.replace(session.folder() + File.separator, "");
  }

  private void show(List<Line> lines, UnaryOperator<String> translate) {
    table.removeAll();
    for (Line line : lines) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setImage(Icons.get(line.isError() ? "error" : "warning"));
      item.setText(new String[] {line.place(), PLACE_AND_CAUSE.matcher(line.message())
          .replaceFirst(match -> Matcher.quoteReplacement(match.group(1) + translate.apply(match.group(2))))});
      item.setData(line);
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
  }

  @Focus
  void focus() {
    table.setFocus();
  }
}
