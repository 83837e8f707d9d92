package org.orsastudio.ui.page;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.orsastudio.birt.content.RichText;
import org.orsastudio.ui.common.Palette;

/** Draws, or only measures, so that one routine gives both a block's height and its picture. */
final class Pen implements AutoCloseable {

  private final @Nullable GC canvas;
  private final TextLayout layout = new TextLayout(Display.getCurrent());

  /** Without a canvas, nothing is drawn. */
  Pen(@Nullable GC canvas) {
    this.canvas = canvas;
    if (canvas != null) {
      canvas.setAntialias(SWT.ON);
    }
  }

  boolean draws() {
    return canvas != null;
  }

  int width(String text, Font font) {
    return set(text, font, -1, SWT.LEFT).getBounds().width;
  }

  int height(String text, Font font, int width) {
    return set(text, font, Math.max(1, width), SWT.LEFT).getBounds().height;
  }

  /** Wraps the text within the width, and returns its height. */
  int text(String text, Font font, Color colour, int x, int y, int width, int alignment) {
    set(text, font, Math.max(1, width), alignment);
    if (canvas != null) {
      canvas.setForeground(colour);
      layout.draw(canvas, x, y);
    }
    return layout.getBounds().height;
  }

  /** Wraps text with emphasis, from the top, and returns its height. */
  int spans(List<RichText.Span> spans, int x, int width) {
    set(spans.stream().map(RichText.Span::text).collect(Collectors.joining()), Palette.plain(), width, SWT.LEFT);
    int start = 0;
    for (RichText.Span span : spans) {
      Font font = Palette.font(0, (span.bold() ? SWT.BOLD : 0) | (span.italic() ? SWT.ITALIC : 0));
      layout.setStyle(new TextStyle(font, Palette.INK, null), start, start + span.text().length() - 1);
      start += span.text().length();
    }
    if (canvas != null) {
      layout.draw(canvas, x, 0);
    }
    return layout.getBounds().height;
  }

  void box(Color colour, int x, int y, int width, int height) {
    if (canvas != null) {
      canvas.setBackground(colour);
      canvas.fillRectangle(x, y, width, height);
    }
  }

  void dot(Color colour, int x, int y, int radius) {
    if (canvas != null) {
      canvas.setBackground(colour);
      canvas.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }
  }

  void area(Color colour, int... corners) {
    if (canvas != null) {
      canvas.setBackground(colour);
      canvas.fillPolygon(corners);
    }
  }

  void line(Color colour, int thickness, int style, int... points) {
    if (canvas != null) {
      canvas.setForeground(colour);
      canvas.setLineWidth(thickness);
      canvas.setLineStyle(style);
      canvas.drawPolyline(points);
    }
  }

  private TextLayout set(String text, Font font, int width, int alignment) {
    // an equal text would keep its styles
    layout.setText("");
    layout.setFont(font);
    layout.setText(text);
    layout.setWidth(width);
    layout.setAlignment(alignment);
    return layout;
  }

  @Override
  public void close() {
    layout.dispose();
  }
}
