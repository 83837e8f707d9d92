package org.orsastudio.tests.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A DOCX or an XLSX, read with the JDK alone and so apart from what wrote it. Every XML part must be well formed. */
final class OfficeFile {

  private final Map<String, Element> parts = new HashMap<>();

  OfficeFile(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().filter(part -> part.getName().matches(".*\\.(xml|rels)")).toList()) {
        parts.put(entry.getName(), DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder()
            .parse(zip.getInputStream(entry)).getDocumentElement());
      }
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e);
    }
  }

  List<Element> all(String part, String tag) {
    return all(Objects.requireNonNull(parts.get(part), part), tag);
  }

  static List<Element> all(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(index -> (Element) found.item(index)).toList();
  }

  static String text(Element element) {
    return all(element, "w:t").stream().map(Element::getTextContent).collect(Collectors.joining());
  }

  /** The text of the paragraphs in a style. */
  List<String> paragraphs(String style) {
    return all("word/document.xml", "w:pStyle").stream().filter(named -> named.getAttribute("w:val").equals(style))
        .map(named -> text((Element) named.getParentNode().getParentNode())).toList();
  }

  /** Each row of each table, with its cells parted by spaces. */
  List<String> tableRows() {
    return all("word/document.xml", "w:tr").stream()
        .map(row -> all(row, "w:tc").stream().map(OfficeFile::text).collect(Collectors.joining(" "))).toList();
  }

  List<String> sheetNames() {
    return all("xl/workbook.xml", "sheet").stream().map(sheet -> sheet.getAttribute("name")).toList();
  }

  boolean hasFormula() {
    return parts.values().stream().anyMatch(part -> !all(part, "f").isEmpty());
  }

  /** A sheet's rows. Each holds a String or a Double by column, counted from 0, and nothing for an empty cell. */
  List<Map<Integer, Object>> sheet(String name) {
    List<String> texts = all("xl/sharedStrings.xml", "si").stream().map(Element::getTextContent).toList();
    List<Map<Integer, Object>> rows = new ArrayList<>();
    for (Element row : all("xl/worksheets/sheet" + (sheetNames().indexOf(name) + 1) + ".xml", "row")) {
      Map<Integer, Object> cells = new TreeMap<>();
      for (Element cell : all(row, "c")) {
        String value = cell.getTextContent();
        int column = cell.getAttribute("r").replaceAll("\\d", "").chars()
            .reduce(0, (before, letter) -> 26 * before + letter - 'A' + 1) - 1;
        if (!value.isEmpty()) {
          cells.put(column, cell.getAttribute("t").equals("s") ? texts.get(Integer.parseInt(value))
              : Double.valueOf(value));
        }
      }
      rows.add(cells);
    }
    return rows;
  }

  /** A template's numbers in one year, by codes such as R0500C0010, found from the sheet's own heads. */
  Map<String, Double> template(String code, int calendarYear) {
    List<Map<Integer, Object>> rows = sheet(code);
    Map<String, Double> values = new TreeMap<>();
    int head = 0;
    for (int index = 0; index < rows.size(); index++) {
      Map<Integer, Object> row = rows.get(index);
      if (row.get(2) instanceof String column && column.matches("C\\d{4}")) {
        head = index;
      } else if (row.get(1) instanceof String rowCode) {
        for (Map.Entry<Integer, Object> cell : row.entrySet()) {
          if (cell.getValue() instanceof Double value
              && Double.valueOf(calendarYear).equals(rows.get(head - 2).get(cell.getKey()))) {
            values.put(rowCode + rows.get(head).get(cell.getKey()), value);
          }
        }
      }
    }
    return values;
  }
}
