package org.orsastudio.ui.page;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.orsastudio.birt.content.Block;
import org.orsastudio.ui.common.Clipboards;
import org.orsastudio.ui.common.Palette;
import org.orsastudio.ui.common.Words;

/** Blocks of the report, one under the other in a scrolling column. */
public final class Page {

  private static final int MARGIN = 12;
  private static final int GAP = 8;
  private static final int LEAST_WIDTH = 480;
  private static final int MOST_WIDTH = 1100;

  private final ScrolledComposite scroller;
  private final Composite column;
  private List<Block> blocks = List.of();
  private int laidOutWidth;

  public Page(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    scroller.setBackground(Palette.WHITE);
    scroller.getVerticalBar().setIncrement(24);
    column = new Composite(scroller, SWT.NONE);
    column.setBackground(Palette.WHITE);
    scroller.setContent(column);
    scroller.addListener(SWT.Resize, event -> layOut());
  }

  public Control control() {
    return scroller;
  }

  /** Keeps the place that the reader has scrolled to, so that a figure can be watched from one save to the next. */
  public void show(List<? extends Block> content) {
    if (content.equals(blocks)) {
      return;
    }
    blocks = List.copyOf(content);
    Point origin = scroller.getOrigin();
    Stream.of(column.getChildren()).forEach(Control::dispose);
    blocks.forEach(block -> add(Drawing.of(block)));
    laidOutWidth = 0;
    layOut();
    scroller.setOrigin(origin);
  }

  public void toTop() {
    scroller.setOrigin(0, 0);
  }

  private void add(Drawing drawing) {
    Canvas canvas = new Canvas(column, SWT.DOUBLE_BUFFERED);
    canvas.setData(drawing);
    canvas.setBackground(Palette.WHITE);
    canvas.addPaintListener(event -> {
      try (Pen pen = new Pen(event.gc)) {
        drawing.draw(pen, canvas.getSize().x);
      }
    });
    canvas.addMouseMoveListener(event -> {
      String tip = drawing.tip(event.x, event.y).map(Words::literal).orElse(null);
      if (!Objects.equals(tip, canvas.getToolTipText())) {
        canvas.setToolTipText(tip);
      }
    });
    canvas.addListener(SWT.MouseDown, event -> canvas.forceFocus());
    canvas.addListener(SWT.KeyDown, event -> scroll(event.keyCode));
    canvas.getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = drawing.text()));
    Clipboards.offer(canvas, drawing::text);
  }

  private void scroll(int key) {
    int step = switch (key) {
      case SWT.ARROW_UP, SWT.ARROW_DOWN -> scroller.getVerticalBar().getIncrement();
      case SWT.PAGE_UP, SWT.PAGE_DOWN -> scroller.getClientArea().height;
      default -> 0;
    };
    Point origin = scroller.getOrigin();
    scroller.setOrigin(origin.x, origin.y + (key == SWT.ARROW_UP || key == SWT.PAGE_UP ? -step : step));
  }

  private void layOut() {
    int outer = scroller.getSize().x - scroller.getVerticalBar().getSize().x;
    int width = Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, outer - 2 * MARGIN));
    if (width == laidOutWidth) {
      return;
    }
    laidOutWidth = width;
    int y = MARGIN;
    int widest = width;
    try (Pen pen = new Pen(null)) {
      for (Control canvas : column.getChildren()) {
        Drawing drawing = (Drawing) canvas.getData();
        int taken = Math.max(width, drawing.leastWidth(pen));
        int height = drawing.draw(pen, taken);
        canvas.setBounds(MARGIN, y, taken, height);
        widest = Math.max(widest, taken);
        y += height + GAP;
      }
    }
    column.setSize(widest + 2 * MARGIN, y + MARGIN);
  }
}
