package org.orsastudio.ui.shell;

import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;
import org.orsastudio.runtime.Installation;
import org.orsastudio.runtime.Plugin;
import org.orsastudio.ui.common.Dialogs;
import org.orsastudio.ui.common.Icons;
import org.orsastudio.ui.common.Words;

/** The product's version, and its plug-ins with the reason why any is not loaded. */
final class About {

  private About() {
  }

  static void show(Installation installation) {
    String plugins = installation.plugins().stream().map(About::describe).collect(Collectors.joining("\n"));
    String text = String.join("\n\n", Dialogs.PRODUCT + " " + installation.version(), Words.get("welcome.purpose"),
        plugins.isEmpty() ? Words.get("about.no_plugin") : Words.get("about.plugins") + "\n" + plugins);
    new MessageDialog(Dialogs.parent(), Dialogs.PRODUCT, null, Words.literal(text), MessageDialog.NONE, 0,
        Words.get("button.close")) {
      @Override
      public Image getImage() {
        return Icons.get("logo");
      }
    }.open();
  }

  private static String describe(Plugin plugin) {
    String name = (plugin.name() + " " + plugin.version()).strip();
    String state = plugin.problem().map(problem -> Words.get("about.not_loaded", problem))
        .orElse(String.join(", ", plugin.offers()));
    return "• " + (state.isEmpty() ? name : Words.get("pair", name, state));
  }
}
