package org.orsastudio.ui.page;

import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.orsastudio.birt.content.RichText;
import org.orsastudio.ui.common.Palette;

/** A paragraph or a list item of the user's commentary. */
record RichTextDrawing(RichText block) implements Drawing {

  private static final int INDENT = 22;

  @Override
  public int draw(Pen pen, int width) {
    int margin = INDENT * block.depth();
    int left = block.form() == RichText.Form.PARAGRAPH ? margin : margin + INDENT;
    int height = pen.spans(block.spans(), left, width - left);
    if (block.form() == RichText.Form.QUOTE) {
      pen.box(Palette.RULE, margin + 6, 0, 3, height);
    } else if (left > margin) {
      pen.text(block.form() == RichText.Form.BULLET ? "•" : block.number() + ".", Palette.plain(), Palette.INK,
          margin - INDENT, 0, 2 * INDENT - 5, SWT.RIGHT);
    }
    return height;
  }

  @Override
  public String text() {
    return block.spans().stream().map(RichText.Span::text).collect(Collectors.joining());
  }
}
