package org.orsastudio.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small workbooks of two sheets, written as XML. */
final class Workbooks {

  static final String HEADER = "<row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c></row>";

  private Workbooks() {
  }

  static String row(int number, String cell) {
    return "<row r='%1$s'><c r='B%1$s' t='str'><v>x</v></c><c r='C%1$s' %2$s</c></row>".formatted(number, cell);
  }

  static byte[] workbook(boolean from1904, String firstSheet, String secondSheet) throws IOException {
    return zip(parts(from1904, firstSheet, secondSheet));
  }

  static Map<String, String> parts(boolean from1904, String firstSheet, String secondSheet) {
    Map<String, String> parts = new TreeMap<>();
    parts.put("workbook.xml", "<workbook xmlns:r='urn:r'><workbookPr date1904='" + from1904 + "'/><sheets>"
        + "<sheet name='One' r:id='a'/><sheet name='Two' r:id='b'/></sheets><definedNames>"
        + "<definedName name='Paid'>One!$B$3:$C$5</definedName>"
        + "<definedName name='Scattered'>One!$B$3:$B$5,One!$D$3:$D$5</definedName></definedNames></workbook>");
    parts.put("_rels/workbook.xml.rels", """
        <Relationships>
          <Relationship Id='a' Type='x/worksheet' Target='one.xml'/>
          <Relationship Id='b' Type='x/worksheet' Target='/xl/two.xml'/>
          <Relationship Id='c' Type='x/styles' Target='styles.xml'/>
          <Relationship Id='d' Type='x/sharedStrings' Target='strings.xml'/>
        </Relationships>""");
    parts.put("styles.xml", """
        <styleSheet>
          <numFmts>
            <numFmt numFmtId='164' formatCode='dd/mm/yyyy'/>
            <numFmt numFmtId='165' formatCode='0.0"%"'/>
            <numFmt numFmtId='166' formatCode='0 "MAD";[Red]-0_%'/>
          </numFmts>
          <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
          <cellXfs><xf/><xf numFmtId='10'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/></cellXfs>
        </styleSheet>""");
    parts.put("strings.xml", "<sst><si><t>name</t></si><si><r><t>val</t></r><r><t>ue</t></r></si></sst>");
    parts.put("one.xml", "<worksheet><sheetData>" + firstSheet + "</sheetData></worksheet>");
    parts.put("two.xml", "<worksheet><sheetData>" + secondSheet + "</sheetData></worksheet>");
    parts.put("_rels/one.xml.rels",
        "<Relationships><Relationship Id='a' Type='x/table' Target='tables/t.xml'/></Relationships>");
    parts.put("tables/t.xml", "<table displayName='Claims' ref='B3:C5'/>");
    return parts;
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        ZipEntry entry = new ZipEntry("xl/" + part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }
}
