package org.orsastudio.birt.isolated;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Pieces of WordprocessingML (ECMA-376). Text goes only into runs, where nothing is a field or a formula. */
final class WordXml {

  static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  static final String NAMESPACE = "xmlns:w=\"http://schemas.openxmlformats.org/wordprocessingml/2006/main\"";
  static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  static final String BOLD = "<w:b/>";
  static final String KEEP_WITH_NEXT = "<w:keepNext/>";
  static final String TAB = "<w:r><w:tab/></w:r>";
  static final int TEXT_WIDTH = twips(Theme.TEXT_WIDTH_MM);

  private WordXml() {
  }

  /** Word measures in twentieths of a point. */
  static int twips(double millimetres) {
    return (int) Math.round(millimetres / 25.4 * 1440);
  }

  /** An empty element with one value. */
  static String value(String element, Object value) {
    return "<w:" + element + " w:val=\"" + value + "\"/>";
  }

  static String wrap(String element, String content) {
    return content.isEmpty() ? "" : "<w:" + element + ">" + content + "</w:" + element + ">";
  }

  /** A paragraph. The properties that depart from its style must be in the schema's order. */
  static String paragraph(String style, String properties, String runs) {
    return wrap("p", wrap("pPr", value("pStyle", style) + properties) + runs);
  }

  static String run(String text) {
    return run(text, "");
  }

  static String run(String text, String properties) {
    return wrap("r", wrap("rPr", properties) + Arrays.stream(Design.escape(text).split("\r\n|[\r\n]", -1))
        .map(line -> "<w:t xml:space=\"preserve\">" + line + "</w:t>").collect(Collectors.joining("<w:br/>")));
  }

  static String colour(String colour) {
    return value("color", colour.substring(1));
  }

  static String size(double points) {
    return value("sz", Math.round(2 * points));
  }

  static String shading(String colour) {
    return "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + colour.substring(1) + "\"/>";
  }

  static String border(String side, double points, int gap, String colour) {
    return "<w:" + side + " w:val=\"single\" w:sz=\"" + Math.round(8 * points) + "\" w:space=\"" + gap
        + "\" w:color=\"" + colour.substring(1) + "\"/>";
  }

  static String spacing(double pointsAbove, double pointsBelow) {
    return "<w:spacing w:before=\"" + Math.round(20 * pointsAbove) + "\" w:after=\"" + Math.round(20 * pointsBelow)
        + "\"/>";
  }

  static String indent(int twips) {
    return twips == 0 ? "" : "<w:ind w:left=\"" + twips + "\"/>";
  }

  /** The start of a field, up to the place of its result. */
  static String openField(String instruction) {
    return fieldMark("begin") + "<w:r><w:instrText xml:space=\"preserve\"> " + instruction + " </w:instrText></w:r>"
        + fieldMark("separate");
  }

  static String closeField() {
    return fieldMark("end");
  }

  /** A field whose result the word processor works out. */
  static String field(String instruction) {
    return openField(instruction) + run("") + closeField();
  }

  private static String fieldMark(String type) {
    return "<w:r><w:fldChar w:fldCharType=\"" + type + "\"/></w:r>";
  }
}
