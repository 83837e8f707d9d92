package org.orsastudio.ui.views;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.orsastudio.ui.common.Words;

/** Shows in full, under the pointer, the text of a row that its column may cut short. */
final class Tips {

  private static final int COLUMNS = 90;

  private Tips() {
  }

  static void install(Control rows, Function<Point, Optional<String>> text) {
    rows.addListener(SWT.MouseMove, event -> {
      String tip = text.apply(new Point(event.x, event.y)).map(whole -> Words.literal(Words.wrap(whole, COLUMNS)))
          .orElse(null);
      if (!Objects.equals(tip, rows.getToolTipText())) {
        rows.setToolTipText(tip);
      }
    });
  }
}
