package org.orsastudio.birt.isolated;

import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.orsastudio.birt.Format;

/**
 * Writes a BIRT report design. Text goes only into labels, which BIRT shows without evaluating or parsing them; there
 * is no way here to write a script, or an expression other than a constant.
 */
final class Design {

  private final StringBuilder xml = new StringBuilder();
  private final Map<Style, String> styles = new LinkedHashMap<>();
  private final Map<String, byte[]> images = new LinkedHashMap<>();

  Design() {
    xml.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    open("report xmlns=\"http://www.eclipse.org/birt/2005/design\" version=\"3.2.23\"");
  }

  Design open(String tag) {
    xml.append('<').append(tag).append('>');
    return this;
  }

  Design open(String tag, Style style) {
    return open(tag).property("style", styles.computeIfAbsent(style, unused -> "s" + styles.size()));
  }

  Design close(String... tags) {
    for (String tag : tags) {
      xml.append("</").append(tag).append(">\n");
    }
    return this;
  }

  Design property(String name, Object value) {
    return element("property", name, value.toString());
  }

  Design textProperty(String name, String text) {
    return element("text-property", name, text);
  }

  private Design element(String tag, String name, String content) {
    open(tag + " name=\"" + name + "\"");
    xml.append(escape(content));
    return close(tag);
  }

  Design label(String text, Style style) {
    return open("label", style).textProperty("text", text).close("label");
  }

  /** A cell that holds one label. */
  Design cell(String text, Style style) {
    return open("cell", style).label(text, Style.NONE.padding(0, 0)).close("cell");
  }

  /** Opens a grid or a table of the page's width. */
  Design openColumns(String tag, Style style, double... relativeWidths) {
    open(tag, style).property("width", Theme.TEXT_WIDTH_MM + "mm");
    if (tag.equals("table")) {
      property("pageBreakInterval", 0);
    }
    double total = Arrays.stream(relativeWidths).sum();
    for (double width : relativeWidths) {
      String millimetres = String.format(Locale.ROOT, "%.2fmm", Theme.TEXT_WIDTH_MM * width / total);
      open("column").property("width", millimetres).close("column");
    }
    return this;
  }

  /** Names the open element as a place that links can lead to. */
  Design bookmark(String name) {
    return constant("bookmark", name);
  }

  Design linkTo(String bookmark) {
    return open("list-property name=\"action\"").open("structure").property("linkType", "bookmark-link")
        .constant("targetBookmark", bookmark).close("structure", "list-property");
  }

  Design hiddenIn(Format format) {
    return open("list-property name=\"visibility\"").open("structure").property("format", format.extension())
        .constant("valueExpr", "true").close("structure", "list-property");
  }

  private Design constant(String name, String value) {
    open("expression name=\"" + name + "\" type=\"constant\"");
    xml.append(escape(value));
    return close("expression");
  }

  Design image(Picture picture) {
    String name = "image" + images.size() + ".png";
    images.put(name, picture.png());
    return open("image").property("width", picture.widthMm() + "mm").property("height", picture.heightMm() + "mm")
        .property("source", "embed").property("imageName", name).close("image");
  }

  /** Ends the design, with the style that all text starts from. */
  String finish(Style base) {
    styles.put(base, "report");
    open("styles");
    styles.forEach((style, name) -> {
      open("style name=\"" + name + "\"");
      style.properties().forEach(this::property);
      close("style");
    });
    close("styles").open("list-property name=\"images\"");
    images.forEach((name, png) -> open("structure").property("name", name).property("type", "image/png")
        .property("data", Base64.getEncoder().encodeToString(png)).close("structure"));
    return close("list-property", "report").xml.toString();
  }

  /** Text as XML or HTML content. A character that XML cannot hold becomes the replacement character. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder(text.length());
    text.codePoints().forEach(character -> {
      switch (character) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '\t' -> escaped.append(' ');
        case '\n', '\r' -> escaped.appendCodePoint(character);
        default -> escaped.appendCodePoint(isAllowed(character) ? character : 0xFFFD);
      }
    });
    return escaped.toString();
  }

  private static boolean isAllowed(int character) {
    return character >= ' ' && character != 0xFFFE && character != 0xFFFF
        && Character.getType(character) != Character.SURROGATE;
  }
}
