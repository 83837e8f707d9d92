package org.orsastudio.ui.page;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.orsastudio.ui.common.Palette;

/** The key under a chart, flowing over as many lines as it needs. */
final class Legend {

  private static final int SWATCH = 16;

  private record Entry(String label, Color colour, boolean line) {
  }

  private final List<Entry> entries = new ArrayList<>();

  void add(String label, Color colour, boolean line) {
    entries.add(new Entry(label, colour, line));
  }

  /** Returns its bottom. */
  int draw(Pen pen, int top, int width) {
    int line = pen.height("0", Palette.small(), width);
    int x = 0;
    int y = top;
    int bottom = top;
    for (Entry entry : entries) {
      int room = Math.min(width - SWATCH, pen.width(entry.label(), Palette.small()) + 2);
      if (x > 0 && x + SWATCH + room > width) {
        x = 0;
        y = bottom;
      }
      int thickness = entry.line() ? 3 : 10;
      pen.box(entry.colour(), x, y + (line - thickness) / 2, SWATCH - 4, thickness);
      bottom = Math.max(bottom,
          y + pen.text(entry.label(), Palette.small(), Palette.INK, x + SWATCH, y, room, SWT.LEFT) + 1);
      x += 2 * SWATCH + room;
    }
    return bottom;
  }
}
