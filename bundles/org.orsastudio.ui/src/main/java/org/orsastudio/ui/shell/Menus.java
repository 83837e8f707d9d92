package org.orsastudio.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Preferences;
import org.orsastudio.ui.common.Words;
import org.orsastudio.ui.editor.Editor;
import org.orsastudio.ui.editor.Editors;
import org.orsastudio.ui.study.Runner;
import org.orsastudio.ui.study.Session;
import org.orsastudio.ui.views.FileActions;

/** Everything that the menus, the keys and the toolbar offer. */
final class Menus {

  private static final List<String> VIEWS =
      List.of("solvency", "capital", "risks", "appetite", "analyses", "triangles", "report");

  private Menus() {
  }

  static void fill(
      Commands commands, Session session, Runner runner, Editors editors, Studies studies, Preferences preferences) {
    BooleanSupplier open = () -> session.entry().isPresent();
    BooleanSupplier ready = () -> open.getAsBoolean() && !runner.isRunning();
    commands.menu("file")
        .add("new_study", "M1+N", () -> studies.create(Optional.empty()))
        .add("open_study", "M1+O", studies::browse)
        .add("close_study", "", open, studies::close).separator()
        .add("new_file", "", open, () -> FileActions.create(session, editors))
        .add("add_files", "", open, () -> {
          FileActions.add(session);
          studies.catchUp();
        })
        .add("close_file", "M1+W", () -> editors.active().isPresent(), editors::closeActive).separator()
        .add("save", "M1+S", editors::isDirty, editors::saveAll).separator()
        .add("export", "M1+E", ready, studies::export).separator()
        .add("quit", "M1+Q", studies::quit);
    edit(commands.menu("edit"), editors);
    source(commands.menu("source"), editors);
    commands.menu("study")
        .add("run", "F5", ready, studies::run)
        .add("stop", "M2+F5", runner::isRunning, runner::cancel);

    Commands.Section view = commands.menu("view");
    for (String name : VIEWS) {
      view.add("show_" + name, "M1+" + (VIEWS.indexOf(name) + 1), open, () -> studies.show(name));
    }
    view.separator().add("widen", "M1+M", open, studies::toggleWide).separator();
    Commands.Section languages = view.submenu("language");
    for (String language : Words.LANGUAGES) {
      languages.add("language_" + language, "", () -> {
        preferences.setLanguage(language);
        Dialogs.inform(Words.get("language.chosen." + language));
      });
    }
    commands.menu("help").add("about", "", () -> About.show(session.installation()));

    commands.button("new_study", "new_study");
    commands.button("open_study", "folder");
    commands.button("save", "save");
    commands.button("run", "run");
    commands.button("stop", "stop");
    commands.button("export", "export");
  }

  private static void edit(Commands.Section menu, Editors editors) {
    Supplier<@Nullable Control> focus = () -> Display.getCurrent().getFocusControl();
    operation(menu, editors, "undo", "M1+Z", ITextOperationTarget.UNDO);
    operation(menu, editors, "redo", "M1+Y", ITextOperationTarget.REDO);
    menu.separator()
        .add("cut", "M1+X", () -> Clipboards.cut(focus.get()))
        .add("copy", "M1+C", () -> Clipboards.copy(focus.get()))
        .add("paste", "M1+V", () -> Clipboards.paste(focus.get()))
        .add("select_all", "M1+A", () -> Clipboards.selectAll(focus.get())).separator()
        .add("find", "M1+F", () -> editors.active().isPresent(), () -> editors.active().ifPresent(Editor::find));
  }

  private static void source(Commands.Section menu, Editors editors) {
    // Command+Space belongs to macOS
    operation(menu, editors, "complete", "CTRL+SPACE", ISourceViewer.CONTENTASSIST_PROPOSALS);
    operation(menu, editors, "quick_fix", "M1+.", ISourceViewer.QUICK_ASSIST);
    menu.separator();
    BooleanSupplier inSource = () -> editors.active().filter(Editor::isSource).isPresent();
    menu.add("definition", "F3", inSource, () -> editors.active().ifPresent(editors.language()::goToDefinition))
        .add("rename", "F2", inSource, () -> editors.active().ifPresent(editors.language()::rename)).separator()
        .add("format", "M1+M2+F", inSource, () -> editors.active().ifPresent(editors.language()::format))
        .add("comment", "M1+/", inSource, () -> editors.active().ifPresent(Editor::toggleComment));
  }

  private static void operation(Commands.Section menu, Editors editors, String name, String keys, int operation) {
    menu.add(name, keys, () -> editors.active().filter(editor -> editor.can(operation)).isPresent(),
        () -> editors.active().ifPresent(editor -> editor.perform(operation)));
  }
}
