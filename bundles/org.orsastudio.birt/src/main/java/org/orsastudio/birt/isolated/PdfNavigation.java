package org.orsastudio.birt.isolated;

import com.lowagie.text.DocumentException;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfAction;
import com.lowagie.text.pdf.PdfAnnotation;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfIndirectReference;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfStamper;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.orsastudio.birt.content.Contents;
import org.orsastudio.birt.content.Document;

/**
 * Adds to a finished PDF the page numbers and links of its contents, and the outline that a viewer shows. BIRT knows a
 * page only once it has laid it out, and a second rendering would cost as much as the first.
 */
final class PdfNavigation {

  private static final float POINTS_PER_MM = 72 / 25.4f;

  /** A place in the file. The height is in points from the foot of the page. */
  private record Place(int page, float top) {
  }

  private final Map<?, ?> destinations;
  private final Map<Integer, Integer> pageByObject = new HashMap<>();

  private PdfNavigation(PdfReader reader) {
    destinations = reader.getNamedDestinationFromStrings();
    for (int page = 1; page <= reader.getNumberOfPages(); page++) {
      pageByObject.put(reader.getPageOrigRef(page).getNumber(), page);
    }
  }

  static byte[] add(byte[] pdf, Document document, Fonts fonts) throws IOException {
    PdfReader reader = new PdfReader(pdf);
    PdfNavigation navigation = new PdfNavigation(reader);
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    try {
      PdfStamper stamper = new PdfStamper(reader, output);
      for (int place = 0; place < document.blocks().size(); place++) {
        if (document.blocks().get(place) instanceof Contents) {
          navigation.number(ContentsEntry.after(place, document), stamper, fonts.forStamping());
        }
      }
      stamper.setOutlines(navigation.outline(ContentsEntry.all(document)));
      stamper.close();
    } catch (DocumentException e) {
      throw new IOException("the report could not be rendered: " + e.getMessage(), e);
    }
    return output.toByteArray();
  }

  private void number(List<ContentsEntry> entries, PdfStamper stamper, BaseFont font) throws IOException {
    float size = (float) FrontMatter.ENTRY_TYPE;
    float right = (Theme.MARGIN_MM + Theme.TEXT_WIDTH_MM) * POINTS_PER_MM;
    for (ContentsEntry entry : entries) {
      Place blank = find(entry.blank());
      PdfContentByte page = stamper.getOverContent(blank.page());
      page.beginText();
      page.setFontAndSize(font, size);
      page.setColorFill(Color.decode(Theme.INK));
      page.showTextAligned(PdfContentByte.ALIGN_RIGHT, Integer.toString(find(entry.bookmark()).page()), right,
          blank.top() - size * 0.93f, 0);
      page.endText();
      stamper.addAnnotation(new PdfAnnotation(stamper.getWriter(), Theme.MARGIN_MM * POINTS_PER_MM,
          blank.top() - size * 1.2f, right, blank.top(), PdfAction.gotoLocalPage(entry.bookmark(), false)),
          blank.page());
    }
  }

  /** In iText's form: a map for each item. */
  private List<Map<String, Object>> outline(List<ContentsEntry> entries) throws IOException {
    List<Map<String, Object>> sections = new ArrayList<>();
    List<Map<String, Object>> subsections = sections;
    for (ContentsEntry entry : entries) {
      Place place = find(entry.bookmark());
      Map<String, Object> item = new HashMap<>(Map.of("Title", entry.text(), "Action", "GoTo", "Open", "false",
          "Page", place.page() + " XYZ 0 " + Math.round(place.top()) + " 0"));
      if (entry.section()) {
        subsections = new ArrayList<>();
        item.put("Kids", subsections);
      }
      (entry.section() ? sections : subsections).add(item);
    }
    return sections;
  }

  /** A destination reads: page, XYZ, left, top, zoom. */
  private Place find(String bookmark) throws IOException {
    if (destinations.get(bookmark) instanceof PdfArray found
        && found.getPdfObject(0) instanceof PdfIndirectReference page) {
      return new Place(Objects.requireNonNull(pageByObject.get(page.getNumber())), found.getAsNumber(3).floatValue());
    }
    throw new IOException("the report could not be rendered: its contents lead to no page for " + bookmark);
  }
}
