package org.orsastudio.tables;

import static org.orsastudio.tables.WorkbookArchive.attribute;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Fills a grid from the XML of a sheet. A formula gives the value stored with it; nothing is calculated. */
final class SheetParser implements WorkbookArchive.ElementHandler {

  private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d+");
  private static final Pattern ESCAPED_LINE_BREAK = Pattern.compile("_x000[AD]_");
  private static final int FIRST_RELIABLE_DAY = 61;
  private static final int LAST_DAY = 2_958_465;

  private final Grid grid;
  private final List<Cell> sharedStrings;
  private final CellFormats formats;
  private int rowNumber;

  SheetParser(Grid grid, List<Cell> sharedStrings, CellFormats formats) {
    this.grid = grid;
    this.sharedStrings = sharedStrings;
    this.formats = formats;
  }

  @Override
  public void start(XMLStreamReader element) throws XMLStreamException {
    if (!element.getLocalName().equals("row")) {
      return;
    }
    String number = attribute(element, "r");
    rowNumber = number.isEmpty() ? rowNumber + 1 : Integer.parseInt(number);
    List<Cell> cells = new ArrayList<>();
    int index = -1;
    while (nextWithin(element, "row")) {
      if (element.getLocalName().equals("c")) {
        index = columnIndex(attribute(element, "r"), index);
        Cell cell = cell(element);
        if (!cell.isBlank() && cells.size() <= Limits.COLUMNS) {
          cells.addAll(Collections.nCopies(Math.min(index, Limits.COLUMNS) - cells.size(), Cell.BLANK));
          cells.add(cell);
        }
      }
    }
    grid.add(new Line(rowNumber, List.copyOf(cells)));
  }

  /** The text of a string element, which may be split into runs. Phonetic guides are not part of it. */
  static String richText(XMLStreamReader element) throws XMLStreamException {
    String name = element.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean phonetic = false;
    while (nextWithin(element, name)) {
      phonetic |= element.getLocalName().equals("rPh");
      if (element.getLocalName().equals("t") && !phonetic) {
        text.append(element.getElementText());
      }
    }
    return ESCAPED_LINE_BREAK.matcher(text).replaceAll(" ");
  }

  /** Moves to the next element inside the named one; false at its end. */
  private static boolean nextWithin(XMLStreamReader reader, String parent) throws XMLStreamException {
    while (reader.hasNext()) {
      reader.next();
      if (reader.isStartElement()) {
        return true;
      }
      if (reader.isEndElement() && reader.getLocalName().equals(parent)) {
        return false;
      }
    }
    return false;
  }

  private static int columnIndex(String reference, int previous) throws XMLStreamException {
    if (reference.isEmpty()) {
      return previous + 1;
    }
    Matcher parts = REFERENCE.matcher(reference);
    String letters = parts.matches() ? parts.group(1) : "";
    int index = CellRange.column(letters) - 1;
    if (index <= previous) {
      throw new XMLStreamException("misplaced cell " + reference);
    }
    return index;
  }

  private Cell cell(XMLStreamReader element) throws XMLStreamException {
    String type = attribute(element, "t");
    int style = Integer.parseInt("0" + attribute(element, "s"));
    String value = null;
    String formula = null;
    while (nextWithin(element, "c")) {
      switch (element.getLocalName()) {
        case "v" -> value = element.getElementText();
        case "is" -> value = richText(element);
        case "f" -> formula = element.getElementText();
        default -> { }
      }
    }
    // A formula that gives empty text is a blank. One that was never calculated is not.
    if (value == null || (value.isBlank() && !type.equals("str"))) {
      return withoutValue(formula);
    }
    return switch (type) {
      case "s" -> sharedString(Integer.parseInt(value.strip()));
      case "str", "inlineStr", "d" -> Cell.of(value);
      case "b" -> Cell.of(value.strip().equals("0") ? "FALSE" : "TRUE");
      case "e" -> new Cell(value, Cell.Kind.FAULT);
      default -> number(Double.parseDouble(value), formats.ofStyle(style));
    };
  }

  private static Cell withoutValue(@Nullable String formula) {
    return formula == null ? Cell.BLANK : new Cell("=" + formula, Cell.Kind.FAULT);
  }

  private Cell sharedString(int index) throws XMLStreamException {
    if (index < 0 || index >= sharedStrings.size()) {
      throw new XMLStreamException("no shared string " + index);
    }
    return sharedStrings.get(index);
  }

  private Cell number(double value, CellFormats.Format format) {
    if (!Double.isFinite(value)) {
      return new Cell(Double.toString(value), Cell.Kind.FAULT);
    }
    if (format == CellFormats.Format.DATE && value >= FIRST_RELIABLE_DAY && value <= LAST_DAY) {
      return Cell.of(WrittenDate.ofSerial((long) value, grid.source()).toString());
    }
    BigDecimal number = BigDecimal.valueOf(value).stripTrailingZeros();
    return switch (format) {
      case PERCENTAGE -> new Cell(written(number), Cell.Kind.PERCENTAGE);
      case APPENDED_PERCENT_SIGN -> new Cell(written(number.scaleByPowerOfTen(-2)), Cell.Kind.PERCENTAGE);
      case PLAIN, DATE -> new Cell(written(number), Cell.Kind.NUMBER);
    };
  }

  private static String written(BigDecimal number) {
    return Math.abs(number.scale()) < Limits.VALUE_CHARACTERS / 2 ? number.toPlainString() : number.toString();
  }
}
