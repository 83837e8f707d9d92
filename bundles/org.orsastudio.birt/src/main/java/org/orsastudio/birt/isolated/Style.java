package org.orsastudio.birt.isolated;

import java.util.Map;
import java.util.TreeMap;

/** An immutable set of BIRT style properties. Lengths are in points. */
record Style(Map<String, String> properties) {

  static final Style NONE = new Style(Map.of());

  static Style text(double size, String colour) {
    return NONE.with("fontSize", size + "pt").with("color", colour);
  }

  Style with(String property, String value) {
    Map<String, String> more = new TreeMap<>(properties);
    more.put(property, value);
    return new Style(more);
  }

  Style bold() {
    return with("fontWeight", "bold");
  }

  Style italic() {
    return with("fontStyle", "italic");
  }

  Style align(String side) {
    return with("textAlign", side);
  }

  Style fill(String colour) {
    return with("backgroundColor", colour);
  }

  Style padding(double vertical, double horizontal) {
    return with("paddingTop", vertical + "pt").with("paddingBottom", vertical + "pt")
        .with("paddingLeft", horizontal + "pt").with("paddingRight", horizontal + "pt");
  }

  Style margin(double above, double below) {
    return with("marginTop", above + "pt").with("marginBottom", below + "pt");
  }

  /** A line on one side: Top, Bottom, Left or Right. */
  Style border(String side, double width, String colour) {
    return with("border" + side + "Style", "solid").with("border" + side + "Width", width + "pt")
        .with("border" + side + "Color", colour);
  }

  Style unbroken() {
    return with("pageBreakInside", "avoid");
  }

  Style keptWithNext() {
    return with("pageBreakAfter", "avoid");
  }
}
