package org.orsastudio.ui.shell;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MHandler;
import org.eclipse.e4.ui.model.application.commands.MKeyBinding;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledToolItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBar;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBarElement;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBarSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.widgets.Display;
import org.orsastudio.ui.common.Icons;
import org.orsastudio.ui.common.Words;

/** Adds commands to the application model, each with its handler, menu item, key and button. */
public final class Commands {

  /** What a command does, and when it may. */
  public record Handler(BooleanSupplier enabled, Runnable action) {

    @CanExecute
    public boolean canExecute() {
      return enabled.getAsBoolean();
    }

    @Execute
    public void execute() {
      try {
        action.run();
      } catch (RuntimeException fault) {
        // the platform would only log it
        Display.getCurrent().getRuntimeExceptionHandler().accept(fault);
      }
    }
  }

  private final MApplication application;
  private final EModelService models;
  private final MWindow window;

  Commands(MApplication application, EModelService models) {
    this.application = application;
    this.models = models;
    window = application.getChildren().get(0);
  }

  Section menu(String name) {
    return new Section(window.getMainMenu(), name);
  }

  /** A menu being filled. Labels are the wording of {@code menu.NAME} and {@code action.NAME}. */
  final class Section {

    private final MMenu menu = models.createModelElement(MMenu.class);

    private Section(MMenu parent, String name) {
      menu.setElementId("menu." + name);
      menu.setLabel(Words.get("menu." + name));
      parent.getChildren().add(menu);
    }

    Section submenu(String name) {
      return new Section(menu, name);
    }

    Section separator() {
      menu.getChildren().add(models.createModelElement(MMenuSeparator.class));
      return this;
    }

    Section add(String name, String keys, Runnable action) {
      return add(name, keys, () -> true, action);
    }

    /** The keys are in Eclipse's notation, where M1 is Ctrl or Command; none if empty. */
    Section add(String name, String keys, BooleanSupplier enabled, Runnable action) {
      MCommand command = models.createModelElement(MCommand.class);
      command.setElementId(name);
      command.setCommandName(Words.get("action." + name));
      application.getCommands().add(command);

      MHandler handler = models.createModelElement(MHandler.class);
      handler.setCommand(command);
      handler.setObject(new Handler(enabled, action));
      application.getHandlers().add(handler);

      MHandledMenuItem item = models.createModelElement(MHandledMenuItem.class);
      item.setElementId("item." + name);
      item.setCommand(command);
      item.setLabel(command.getCommandName());
      menu.getChildren().add(item);

      if (!keys.isEmpty()) {
        MKeyBinding binding = models.createModelElement(MKeyBinding.class);
        binding.setCommand(command);
        binding.setKeySequence(keys);
        application.getBindingTables().get(0).getBindings().add(binding);
      }
      return this;
    }
  }

  /** Puts a command that is in a menu on the toolbar too. */
  void button(String name, String icon) {
    MHandledToolItem item = models.createModelElement(MHandledToolItem.class);
    item.setElementId("button." + name);
    item.setCommand(application.getCommand(name));
    item.setLabel(Words.get("tool." + name));
    item.setTooltip(Words.get("tip." + name));
    item.setIconURI(Icons.uri(icon));
    item.getTags().add("FORCE_TEXT");
    List<MToolBarElement> buttons = ((MToolBar) models.find("toolbar", window)).getChildren();
    // GTK sets a label as far from its own icon as from the next
    if (!buttons.isEmpty()) {
      buttons.add(models.createModelElement(MToolBarSeparator.class));
    }
    buttons.add(item);
  }
}
