package org.orsastudio.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

class TableReaderTest {

  @ParameterizedTest
  @ValueSource(strings = {
      "name,value\na,1.5\nb,2\n",
      "name,value\r\na,1.5\rb,2",
      "name;value\na;1,5\nb;2\n",
      "name\tnote\tvalue\na\t\t\"1,5\"\nb\t\t2\n",
      "sep=;\nname;value\na;1,5\nb;2\n",
      "\"name\", \"value\"\n\"a\", \"1.5\"\n b , 2 \n",
      "name,value,\na,1.5,\n,,\n  \nb,2,\n\n",
      "name,value\na,1.5,\nb,2,\n",
      "Holdings\n\nname,value\na,1.5\nb,2\nTotal,3.5\n",
      "Holdings, net\nIn millions, rounded\nname;value\na;1,5\nb;2,0\n",
      "# Synthetic, invented, not real\nname,value\na,1.5\nb,2\n",
      "Source,Ledger\nExported,2024-12-31\n\nname,value\na,1.5\nb,2\n",
      "Asset,,Amounts\nname,kind,value\na,x,1.5\nb,y,2\n",
      "name,note,value\na,x;y,1.5\nb,x;z,2\n",
      "value,name\n1.5,a\n2,b\n3.5,TOTAL\n",
      " NAME ,Value\na,1.5\nb,2\n"})
  void readsTheFormsThatPeopleSave(String text) {
    Table table = Csv.read(text);
    assertThat(Csv.texts(table, "name")).containsExactly("a", "b");
    assertThat(Csv.numbers(table, "value")).containsExactly(1.5, 2.0);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
  void decodesUsualEncodings(String encoding, boolean marked) {
    byte[] content = ((marked ? "\uFEFF" : "") + "Libellé;Coût\nTrésor;1\u00A0000,5 €\n")
        .getBytes(Charset.forName(encoding));
    Table table = TableReader.read(content, "t.csv", TableOptions.DEFAULT);
    assertThat(Csv.texts(table, "libelle")).containsExactly("Trésor");
    assertThat(Csv.numbers(table, "cout")).containsExactly(1000.5);
  }

  @Test
  void optionsSettleEncodingAndDelimiter() {
    byte[] content = "name|value\nخزينة|1\n".getBytes(Charset.forName("windows-1256"));
    TableOptions options = TableOptions.DEFAULT.with("encoding", "windows-1256").with("delimiter", "pipe");
    assertThat(Csv.texts(TableReader.read(content, "t.csv", options), "name")).containsExactly("خزينة");
  }

  @Test
  void locatesCellsByPhysicalLine() {
    Table table = Csv.read("Title\n\nname,value\n\"two\nlines\",1\n\nb,2\n");
    assertThat(table.rows().get(1).location(table.column("value"))).isEqualTo(new Location("t.csv", 7, 2));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
      "``|t.csv:1:1: error: the file is empty",
      "a,b|no rows below the header",
      "a,b,A/1,2,3|t.csv:1:3: error: duplicate header 'A': column 1 is 'a'",
      "a,b/1,2/1,2,5|t.csv:3:3: error: this row has 3 cells and the header on line 1 has 2",
      "a,b/1,0,03/2,0,04|t.csv:2:3: error: this row has 3 cells",
      "a,b,c/1,2,3/1,2|t.csv:3:3: error: this row has 2 cells",
      "a,b,c/x,2,/y,1,5,|t.csv:3:4: error: this row has 4 cells",
      "a,b/1,2/See the notes|t.csv:3:2: error: this row has 1 cell",
      "a,b/1,\"x/2,y|t.csv:2:1: error: a quotation mark opens in this row and never closes",
      "a,b/1,2/3,\"4\"5|t.csv:3:1: error: this row cannot be split",
      "a,b/x,1/y,2/Total,9|t.csv:4:1: error: this row is labelled as a total",
      "a,b/x,1/Total,1/y,2|t.csv:3:1: error: this row is labelled as a total"})
  void refusesAndNamesTheCause(String lines, String message) {
    assertThatThrownBy(() -> Csv.read(lines.replace('/', '\n')))
        .isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  @Test
  void keepsAnIssuerNamedTotal() {
    assertThat(Csv.read("name,end,value\nA,2030-01-01,5\nTotal,2031-01-01,5\n").rows()).hasSize(2);
    assertThat(Csv.read("name,value\nA,5\nTotal Maroc,7\n").rows()).hasSize(2);
  }

  @Test
  void doesNotTakeAFirstTableForTitles() {
    assertThatThrownBy(() -> Csv.read("name,value\na,1\n\nname,value,note\nb,2,x\n"))
        .isInstanceOf(InputException.class);
  }

  @Test
  void findsColumnsByRoleThenAlias() {
    Table table = Csv.read("Date d’échéance,Taux,yield,value\n2024-01-01,1,2,3\n");
    assertThat(table.column("maturity_date", "date d'echeance").location().column()).isEqualTo(1);
    assertThat(table.column("value", "taux").header()).isEqualTo("value");
    assertThat(table.optionalColumn("price")).isEmpty();
    assertThatThrownBy(() -> table.column("price")).hasMessageContaining("no column 'price'; the headers are 'Date");
    assertThatThrownBy(() -> table.column("rate", "taux", "yield")).hasMessageContaining("could each be 'rate'");
  }

  @Test
  void filtersRowsAndAssignsRoles() {
    String text = "firm,line,Paid\n1,auto,10\n1,fire,20\n2,fire,30\n";
    TableOptions options = TableOptions.DEFAULT.where("firm", "1").where("LINE", "fire").column("amount", "paid");
    Table table = Csv.read(text, options);
    assertThat(Csv.numbers(table, "amount")).containsExactly(20.0);
    assertThatThrownBy(() -> table.requireKnownRoles("amounts")).hasMessageContaining("did you mean 'amounts'");
    assertThatThrownBy(() -> Csv.read(text, options.where("firm", "2"))).hasMessageContaining("has '2' in column");
    assertThatThrownBy(() -> Csv.read(text, options.column("x", "Loss"))).hasMessageContaining("no column 'Loss'");
  }

  @Test
  void refusesBadOptions() {
    assertThatThrownBy(() -> TableOptions.DEFAULT.with("decimals", "comma"))
        .isInstanceOf(IllegalArgumentException.class).hasMessageContaining("did you mean 'decimal'");
    for (String name : TableOptions.names()) {
      assertThatThrownBy(() -> TableOptions.DEFAULT.with(name, " ")).isInstanceOf(IllegalArgumentException.class);
    }
    assertThatThrownBy(() -> Csv.read("a,b\n1,2", TableOptions.DEFAULT.with("sheet", "One")))
        .hasMessageContaining("not a workbook");
  }

  @Test
  void readsAFileOrSaysWhyNot(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "Title\nvalue\n1\n2\n");
    assertThat(Csv.numbers(TableReader.read(file, "a.csv", TableOptions.DEFAULT), "value")).containsExactly(1.0, 2.0);
    assertThatThrownBy(() -> TableReader.read(folder.resolve("b"), "b.csv", TableOptions.DEFAULT))
        .hasMessage("b.csv:1:1: error: the file does not exist");
    assertThatThrownBy(() -> TableReader.read(folder, "data", TableOptions.DEFAULT)).hasMessageContaining("folder");
  }

  @Test
  void refusesWhatIsAboveTheLimits() {
    assertThatThrownBy(() -> TableReader.read(new byte[Limits.FILE_BYTES + 1], "t.csv", TableOptions.DEFAULT))
        .hasMessageContaining("limit of 50 MB");
    assertThatThrownBy(() -> Csv.read("a,".repeat(Limits.COLUMNS + 1))).hasMessageContaining("limit of 2000 columns");
  }

  @Test
  void mutatedFilesGiveATableOrADiagnostic() {
    byte[] original = "Title\nname;\"rate (%)\";date\na;\"1 234,5\";31/01/2024\nb;(2);1 mars 2024\nTotal;1232,5;\n"
        .getBytes(StandardCharsets.UTF_8);
    byte[] alphabet = "\"\n\r;,.\t %-(e019\0é".getBytes(StandardCharsets.UTF_8);
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      byte[] content = original.clone();
      for (int change = random.nextInt(6); change >= 0; change--) {
        content[random.nextInt(content.length)] = alphabet[random.nextInt(alphabet.length)];
      }
      Diagnostics problems = new Diagnostics();
      problems.attempt(() -> TableReader.read(content, "t.csv", TableOptions.DEFAULT)).ifPresent(table ->
          table.rows().forEach(row -> table.columns().forEach(column -> {
            problems.check(() -> assertThat(row.rate(column)).isFinite());
            problems.check(() -> row.date(column));
          })));
    }
  }
}
