package org.orsastudio.ui.study;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.orsastudio.runtime.Installation;
import org.orsastudio.ui.common.Words;

/** What background work shares. */
public final class Background {

  private Background() {
  }

  /** Hands a result to the user interface, unless the window has closed meanwhile. */
  public static void post(Display display, Runnable action) {
    try {
      display.asyncExec(() -> {
        // The display outlives the main window, the only one with a menu bar, and drains its queue as it closes.
        if (Stream.of(display.getShells()).anyMatch(shell -> shell.getMenuBar() != null)) {
          action.run();
        }
      });
    } catch (SWTException failure) {
      if (failure.code != SWT.ERROR_DEVICE_DISPOSED) {
        throw failure;
      }
    }
  }

  /** A fault of the program or of a plug-in, in a sentence. With {@code --debug} its trace goes to the terminal. */
  public static String describe(Installation installation, Throwable fault) {
    if (List.of(Platform.getApplicationArgs()).contains("--debug")) {
      fault.printStackTrace(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    }
    return installation.blame(fault).orElseGet(() -> Words.get("fault", fault));
  }
}
