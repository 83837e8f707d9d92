package org.orsastudio.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.orsastudio.tables.Workbooks.HEADER;
import static org.orsastudio.tables.Workbooks.row;
import static org.orsastudio.tables.Workbooks.workbook;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

class WorkbookReaderTest {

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

  @ParameterizedTest
  @ValueSource(strings = {"One!B3:C5", "'One'!$C$5:$B$3", "paid", "Claims"})
  void aRangeLeavesOutWhatSurroundsIt(String range) throws IOException {
    String note = "<row r='5'><c r='B5' t='str'><v>y</v></c><c r='C5'><v>2</v></c><c r='F5'><v>9</v></c></row>";
    byte[] content = workbook(false, HEADER + row(4, "><v>1</v>") + note + row(6, "><v>7</v>"), HEADER);

    Table table = TableReader.read(content, "t.xlsx", TableOptions.DEFAULT.with("range", range));

    assertThat(Csv.numbers(table, "value")).containsExactly(1.0, 2.0);
    assertThat(table.rows().get(1).location(table.column("value"))).isEqualTo(new Location("t.xlsx[One]", 5, 3));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {
      "Payd | One | the workbook's names are 'Paid', 'Scattered', 'Claims'",
      "Scattered | One | is not one rectangle",
      "Paid | Two | is on the sheet 'One', not on 'Two'",
      "H1:J9 | One | is empty"}, quoteCharacter = '"')
  void refusesARangeThatIsNotThere(String range, String sheet, String cause) throws IOException {
    byte[] content = workbook(false, HEADER + row(4, "><v>1</v>"), "");

    assertThatThrownBy(
        () -> TableReader.read(content, "t.xlsx", TableOptions.DEFAULT.with("range", range).with("sheet", sheet)))
        .isInstanceOf(InputException.class).hasMessageContaining(cause);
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
}
