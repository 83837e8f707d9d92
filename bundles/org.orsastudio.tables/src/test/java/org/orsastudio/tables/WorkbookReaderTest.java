package org.orsastudio.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

class WorkbookReaderTest {

  private static final String HEADER = "<row r='3'><c r='B3' t='s'><v>0</v></c><c r='C3' t='s'><v>1</v></c></row>";

  @Test
  void readsStoredValuesByTheirFormat() throws IOException {
    Table table = read(workbook(false, HEADER + row(4, "><v>1.234</v>") + row(5, "><f>2*3</f><v>6</v>")
        + row(6, "s='1'><v>3.5E-2</v>") + row(7, "s='3'><v>3.5</v>") + row(8, "s='4'><v>45161</v>")
        + row(9, "t='inlineStr'><is><t>1 000,5</t></is>"), ""));
    assertThat(Csv.numbers(table, "value")).containsExactly(1.234, 6.0, 0.035, 0.035, 45161.0, 1000.5);
    Column value = table.column("value");
    assertThat(table.rows().get(2).isPercentage(value)).isTrue();
    assertThat(table.rows().get(2).location(value)).isEqualTo(new Location("t.xlsx[One]", 6, 3));
    assertThat(table.columns()).extracting(Column::header).containsExactly("name", "value");
  }

  @Test
  void readsBothDateSystems() throws IOException {
    Table from1900 = read(workbook(false, HEADER + row(4, "s='2'><v>45161</v>"), ""));
    Table from1904 = read(workbook(true, HEADER + row(4, "s='2'><v>43699</v>"), ""));
    for (Table table : new Table[] {from1900, from1904}) {
      assertThat(table.rows().get(0).date(table.column("value"))).isEqualTo(LocalDate.of(2023, 8, 23));
      assertThatThrownBy(() -> Csv.numbers(table, "value")).hasMessageContaining("is not a number");
    }
  }

  @Test
  void errorsAndUncalculatedFormulasAreNotBlank() throws IOException {
    Table table = read(workbook(false, HEADER + row(4, "t='e'><v>#DIV/0!</v>") + row(5, "><f>A1</f><v/>")
        + row(6, "t='str'><f>\"\"</f><v></v>"), ""));
    Column value = table.column("value");
    assertThat(table.rows()).extracting(row -> row.isBlank(value)).containsExactly(false, false, true);
    assertThatThrownBy(() -> table.rows().get(0).text(value)).hasMessageContaining("'#DIV/0!'");
    assertThatThrownBy(() -> table.rows().get(1).number(value)).hasMessageContaining("recalculate");
  }

  @Test
  void severalSheetsNeedTheOption() throws IOException {
    byte[] content = workbook(false, HEADER + row(4, "><v>1</v>"), HEADER + row(4, "><v>2</v>"));
    assertThatThrownBy(() -> read(content)).hasMessageContaining("set the option sheet to one of 'One', 'Two'");
    Table second = TableReader.read(content, "t.xlsx", TableOptions.DEFAULT.with("sheet", "two"));
    assertThat(Csv.numbers(second, "value")).containsExactly(2.0);
    assertThatThrownBy(() -> TableReader.read(content, "t.xlsx", TableOptions.DEFAULT.with("sheet", "Three")))
        .hasMessageContaining("no sheet 'Three'");
  }

  @Test
  void refusesADamagedWorkbook() throws IOException {
    byte[] content = workbook(false, HEADER + row(4, "><v>1</v>"), "");
    assertThatThrownBy(() -> read(Arrays.copyOf(content, content.length / 2))).hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(workbook(false, HEADER + row(4, "t='s'><v>9</v>"), "")))
        .isInstanceOf(InputException.class).hasMessageContaining("damaged");
  }

  @Test
  void refusesAWorkbookThatInflatesTooFar() throws IOException {
    byte[] content = workbook(false, " ".repeat((int) Limits.INFLATED_BYTES), "");
    assertThatThrownBy(() -> read(content)).isInstanceOf(InputException.class).hasMessageContaining("limit of 128 MB");
  }

  private static Table read(byte[] content) {
    return TableReader.read(content, "t.xlsx", TableOptions.DEFAULT);
  }

  private static String row(int number, String cell) {
    return "<row r='%1$s'><c r='B%1$s' t='str'><v>x</v></c><c r='C%1$s' %2$s</c></row>".formatted(number, cell);
  }

  private static byte[] workbook(boolean from1904, String firstSheet, String secondSheet) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      part(zip, "workbook.xml", "<workbook xmlns:r='urn:r'><workbookPr date1904='" + from1904 + "'/><sheets>",
          "<sheet name='One' r:id='a'/><sheet name='Two' r:id='b'/></sheets></workbook>");
      part(zip, "_rels/workbook.xml.rels", """
          <Relationships>
            <Relationship Id='a' Type='x/worksheet' Target='one.xml'/>
            <Relationship Id='b' Type='x/worksheet' Target='/xl/two.xml'/>
            <Relationship Id='c' Type='x/styles' Target='styles.xml'/>
            <Relationship Id='d' Type='x/sharedStrings' Target='strings.xml'/>
          </Relationships>""");
      part(zip, "styles.xml", """
          <styleSheet>
            <numFmts>
              <numFmt numFmtId='164' formatCode='dd/mm/yyyy'/>
              <numFmt numFmtId='165' formatCode='0.0"%"'/>
              <numFmt numFmtId='166' formatCode='0 "MAD";[Red]-0_%'/>
            </numFmts>
            <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
            <cellXfs><xf/><xf numFmtId='10'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/></cellXfs>
          </styleSheet>""");
      part(zip, "strings.xml", "<sst><si><t>name</t></si><si><r><t>val</t></r><r><t>ue</t></r></si></sst>");
      part(zip, "one.xml", "<worksheet><sheetData>", firstSheet, "</sheetData></worksheet>");
      part(zip, "two.xml", "<worksheet><sheetData>", secondSheet, "</sheetData></worksheet>");
    }
    return bytes.toByteArray();
  }

  private static void part(ZipOutputStream zip, String name, String... pieces) throws IOException {
    zip.putNextEntry(new ZipEntry("xl/" + name));
    for (String piece : pieces) {
      zip.write(piece.getBytes(StandardCharsets.UTF_8));
    }
  }
}
