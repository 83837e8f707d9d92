package org.orsastudio.tables;

import static org.orsastudio.tables.WorkbookArchive.attribute;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;

/** What a workbook's styles say about its numbers. Only the format tells a date or a percentage from an amount. */
final class CellFormats {

  enum Format {
    PLAIN,
    DATE,
    /** 0.035 shown as 3.5%. */
    PERCENTAGE,
    /** 3.5 shown as 3.5%, by a sign that the format merely appends. */
    APPENDED_PERCENT_SIGN
  }

  // Quoted text, escaped and padding characters, colours, conditions and locales.
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^\\]]*+]|(?i:general)");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dy]|mmm");
  private static final Pattern APPENDED_PERCENT_SIGN = Pattern.compile("(?<![_*])%");

  private final Map<Integer, Format> customById = new HashMap<>();
  private final List<Format> byStyle = new ArrayList<>();
  private String section = "";

  /** Takes the elements of the styles part in order. */
  void read(XMLStreamReader element) {
    String name = element.getLocalName();
    if (List.of("numFmts", "cellStyleXfs", "cellXfs", "dxfs").contains(name)) {
      section = name;
    } else if (name.equals("numFmt") && section.equals("numFmts")) {
      customById.put(formatId(element), custom(attribute(element, "formatCode")));
    } else if (name.equals("xf") && section.equals("cellXfs")) {
      int id = formatId(element);
      byStyle.add(customById.getOrDefault(id, builtIn(id)));
    }
  }

  Format ofStyle(int style) {
    return style >= 0 && style < byStyle.size() ? byStyle.get(style) : Format.PLAIN;
  }

  private static int formatId(XMLStreamReader element) {
    return Integer.parseInt("0" + attribute(element, "numFmtId"));
  }

  /** ECMA-376 part 1, 18.8.30. */
  private static Format builtIn(int id) {
    return switch (id) {
      case 9, 10 -> Format.PERCENTAGE;
      case 14, 15, 16, 17, 22 -> Format.DATE;
      default -> Format.PLAIN;
    };
  }

  private static Format custom(String code) {
    String symbols = LITERALS.matcher(code).replaceAll("");
    if (symbols.contains("%")) {
      return Format.PERCENTAGE;
    }
    if (APPENDED_PERCENT_SIGN.matcher(code).find()) {
      return Format.APPENDED_PERCENT_SIGN;
    }
    return DATE_CODE.matcher(symbols).find() && !symbols.contains("#") ? Format.DATE : Format.PLAIN;
  }
}
