package org.orsastudio.ui.editor;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.orsastudio.ide.Highlight;
import org.orsastudio.ui.common.Palette;

/** Colours a study file. An edit can change what any later word is, so the whole text is coloured again. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {

  private final Supplier<List<Highlight>> source;
  private String text = "";
  private List<Highlight> highlights = List.of();
  private IDocument document = new Document();

  Colouring(Supplier<List<Highlight>> source) {
    this.source = source;
  }

  @Override
  public void setDocument(IDocument shown) {
    document = shown;
  }

  @Override
  public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
    return new Region(0, document.getLength());
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    if (!text.equals(document.get())) {
      text = document.get();
      highlights = source.get();
    }
    presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    for (Highlight highlight : highlights) {
      int start = Math.max(highlight.span().start(), damage.getOffset());
      int end = Math.min(highlight.span().end(), damage.getOffset() + damage.getLength());
      if (start < end) {
        presentation.addStyleRange(new StyleRange(start, end - start, colour(highlight.style()), null,
            weight(highlight.style())));
      }
    }
  }

  private static Color colour(Highlight.Style style) {
    return switch (style) {
      case KEYWORD -> Palette.of(0x1F4E9C);
      case NUMBER -> Palette.of(0xA84A00);
      case TEXT -> Palette.of(0x1B7A4B);
      case COMMENT -> Palette.GREY;
      case KIND -> Palette.of(0x7B3FA0);
      case REFERENCE -> Palette.of(0x0F6C7A);
      case DECLARATION, PARAMETER -> Palette.INK;
    };
  }

  private static int weight(Highlight.Style style) {
    return switch (style) {
      case KEYWORD, DECLARATION -> SWT.BOLD;
      case COMMENT -> SWT.ITALIC;
      default -> SWT.NORMAL;
    };
  }
}
