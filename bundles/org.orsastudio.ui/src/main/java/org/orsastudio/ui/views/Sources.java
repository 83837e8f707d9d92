package org.orsastudio.ui.views;

import java.io.File;
import org.orsastudio.diagnostics.Location;

/** How a place in a file is written in a narrow column. */
final class Sources {

  private Sources() {
  }

  static String place(Location location) {
    return new File(location.file()).getName() + (location.line() > 0 ? ":" + location.line() : "");
  }
}
