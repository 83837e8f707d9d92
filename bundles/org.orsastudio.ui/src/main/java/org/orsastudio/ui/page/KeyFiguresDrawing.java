package org.orsastudio.ui.page;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.orsastudio.birt.content.KeyFigures;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Palette;

/** Figures in large type, on tiles side by side. */
record KeyFiguresDrawing(KeyFigures block) implements Drawing {

  private static final int GAP = 8;

  @Override
  public int draw(Pen pen, int width) {
    int tile = (width + GAP) / Math.max(1, block.figures().size()) - GAP;
    int inner = tile - 2 * GAP;
    Font large = Palette.font(6, SWT.BOLD);
    int label = block.figures().stream().mapToInt(figure -> pen.height(figure.label(), Palette.small(), inner)).max()
        .orElse(0);
    int height = 2 * GAP + label
        + block.figures().stream().mapToInt(figure -> pen.height(figure.value(), large, inner)).max().orElse(0);
    int x = 0;
    for (KeyFigures.Figure figure : block.figures()) {
      pen.box(Palette.fill(figure.tone()).orElse(Palette.PANEL), x, 0, tile, height);
      pen.text(figure.label(), Palette.small(), Palette.GREY, x + GAP, GAP, inner, SWT.LEFT);
      pen.text(figure.value(), large, figure.tone() == Tone.PLAIN ? Palette.NAVY : Palette.ink(figure.tone()),
          x + GAP, GAP + label, inner, SWT.LEFT);
      x += tile + GAP;
    }
    return height;
  }

  @Override
  public String text() {
    return block.figures().stream().map(figure -> Clipboards.row(Stream.of(figure.label(), figure.value())))
        .collect(Collectors.joining("\n"));
  }
}
