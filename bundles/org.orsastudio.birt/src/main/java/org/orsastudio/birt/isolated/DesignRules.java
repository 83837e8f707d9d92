package org.orsastudio.birt.isolated;

import java.util.Base64;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a user's design may hold. A study cannot run code, reach the network or touch other files, and BIRT has many
 * ways to do each, so these lists name what is allowed and all else is refused.
 */
final class DesignRules {

  /** The parts of a report. */
  static final Set<String> ELEMENTS = Set.of("report", "styles", "style", "page-setup", "simple-master-page",
      "page-header", "page-footer", "body", "grid", "table", "list", "column", "row", "cell", "header", "detail",
      "footer", "group", "label", "data", "image", "auto-text");

  /** The tags that hold a property. BIRT goes by the property's name and not by its tag, and so do these rules. */
  static final Set<String> PROPERTY_TAGS = Set.of("property", "text-property", "html-property", "expression",
      "list-property", "simple-property-list", "structure", "value");

  /** The properties that BIRT evaluates. */
  private static final Set<String> EVALUATED = Set.of("expression", "expr", "value", "value1", "value2", "key",
      "keyExpr", "testExpr", "valueExpr", "filterExpr", "expressionValue");

  /** Those that are made of other properties. Given as text, some would be read as an expression of an older BIRT. */
  private static final Set<String> COMPOSITE = Set.of("numberFormat", "stringFormat", "dateTimeFormat",
      "highlightRules", "mapRules", "visibility", "images", "boundDataColumns", "filter", "sort", "toc", "arguments");

  /** Those that hold any text. */
  private static final Set<String> FREE = Set.of("text", "pattern", "createdBy", "author", "title", "subject",
      "description", "comments", "displayName", "data", "fontFamily");

  /** Those that hold a name, a choice, a length or a colour. */
  private static final Pattern SIMPLE = Pattern.compile(String.join("|",
      // the file
      "units|language|imageDPI|bidiLayoutOrientation|layoutPreference",
      // pages and sizes
      "type|orientation|width|height|(top|bottom|left|right)Margin|(header|footer)Height|showHeaderOnFirst",
      "showFooterOnLast|masterPage|pageBreak(Before|After|Inside|Interval)|repeatHeader|colSpan|rowSpan",
      // styles
      "style|color|backgroundColor|font(Size|Style|Weight|Variant)|text(Align|Indent|Transform|Underline)",
      "textLineThrough|verticalAlign|lineHeight|whiteSpace|display|(margin|padding)(Top|Bottom|Left|Right)",
      "border(Top|Bottom|Left|Right)(Style|Width|Color)|category|locale|format",
      // content and data
      "source|imageName|dataSet|name|dataType|allowExport|resultSetColumn|operator|updateAggregation|direction",
      "strength|groupName|interval|sortDirection|hideDetail|suppressDuplicates|aggregateFunction|aggregateOn"));
  private static final Pattern SIMPLE_VALUE = Pattern.compile("[\\p{L}\\d\\s_.,#%/-]*");

  private DesignRules() {
  }

  static boolean allows(String property) {
    return EVALUATED.contains(property) || COMPOSITE.contains(property) || FREE.contains(property)
        || SIMPLE.matcher(property).matches();
  }

  /** Whether a tag can stand in another. A list's members take their meaning from the list, and so have no name. */
  static boolean nests(String parent, String tag, boolean named) {
    return switch (parent) {
      case "simple-property-list" -> tag.equals("value") && !named;
      case "list-property" -> tag.equals("structure") && !named;
      case "structure" -> PROPERTY_TAGS.contains(tag) && !tag.equals("value") && named;
      default -> !PROPERTY_TAGS.contains(parent) && !tag.equals("value");
    };
  }

  /**
   * A property's value as BIRT is to receive it.
   *
   * @throws IllegalArgumentException with the cause, if it is not allowed
   */
  static String value(String property, String written) {
    if (EVALUATED.contains(property)) {
      return DesignExpression.checked(written).orElseThrow(
          () -> new IllegalArgumentException("'" + written.strip() + "' is not allowed: " + DesignExpression.RULE));
    }
    if (COMPOSITE.contains(property) || (!FREE.contains(property) && !SIMPLE_VALUE.matcher(written).matches())) {
      throw new IllegalArgumentException("the property '" + property + "' cannot be '" + written.strip() + "'");
    }
    if (property.equals("source") && !written.strip().equals("embed")) {
      throw new IllegalArgumentException("a picture must be embedded in the design");
    }
    if (property.equals("data") && !isPngOrJpeg(Base64.getMimeDecoder().decode(written))) {
      throw new IllegalArgumentException("an embedded picture must be a PNG or a JPEG");
    }
    // iText would open a font's name as a file or an address.
    return property.equals("fontFamily") ? Fonts.FAMILIES : written;
  }

  private static boolean isPngOrJpeg(byte[] picture) {
    String start = HexFormat.of().formatHex(picture, 0, Math.min(picture.length, 4));
    return start.equals("89504e47") || start.startsWith("ffd8ff");
  }
}
