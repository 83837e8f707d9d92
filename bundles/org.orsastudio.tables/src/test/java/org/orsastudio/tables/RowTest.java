package org.orsastudio.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.diagnostics.InputException;

class RowTest {

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
      "1 000|1000", "1\u202F234\u00A0567,5|1234567.5", "1'234.5|1234.5", "1,234.5|1234.5", "1.234,5|1234.5",
      "1.234.567|1234567", "0,123|0.123", "1234,567|1234.567", "(1 200)|-1200", "\u22125|-5", "+.5|0.5",
      "1.5E+3|1500", "1.234e3|1234", "2,97 %|0.0297", "(0.5%)|-0.005", "-$12|-12", "$(12)|-12", "12,5 MAD|12.5"})
  void readsNumbers(String cell, double expected) {
    assertThat(column(Row::number, cell)).containsExactly(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "NaN", "Infinity", "1d", "1f", "0x10", "1e999", "1 00", "12 34 567", "1,23,456",
      "1.2.3", "(5", "(-5)", "--5", "5-", "5%%", "$5%", "12k", "about 5", "#N/A", "2024-01-31", "1,234", "1.234"})
  void refusesAnythingElse(String cell) {
    assertThatThrownBy(() -> column(Row::number, cell))
        .isInstanceOf(InputException.class).hasMessageStartingWith("t.csv:2:2: error:");
  }

  @Test
  void otherCellsOrTheOptionSettleTheDecimalMark() {
    assertThat(column(Row::number, "1,234", "0,5")).containsExactly(1.234, 0.5);
    assertThat(column(Row::number, "1,234", "0.5")).containsExactly(1234.0, 0.5);
    assertThatThrownBy(() -> column(Row::number, "1,234", "0.5", "0,5"))
        .hasMessageContaining("may be 1234 or 1.234; set the option decimal to \"comma\" or \"point\"");
    TableOptions comma = TableOptions.DEFAULT.with("decimal", "comma");
    assertThat(Csv.numbers(Csv.read("a;b\nx;1,234\ny;1.234", comma), "b")).containsExactly(1.234, 1234.0);
    assertThatThrownBy(() -> Csv.numbers(Csv.read("a;b\nx;0.5", comma), "b")).hasMessageContaining("option decimal");
  }

  @Test
  void commaSeparatedFilesHaveADecimalPoint() {
    assertThat(Csv.numbers(Csv.read("a,b\nx,1.234"), "b")).containsExactly(1.234);
    assertThatThrownBy(() -> Csv.numbers(Csv.read("a,b\nx,\"1,234\""), "b")).hasMessageContaining("option decimal");
  }

  @Test
  void refusesMixedCurrencies() {
    assertThatThrownBy(() -> column(Row::number, "5 €", "6 MAD")).hasMessageContaining("several currencies");
  }

  @Test
  void integersAreWhole() {
    assertThat(column(Row::integer, "12.0", "1 981")).containsExactly(12, 1981);
    for (String cell : List.of("1.5", "100%", "1e12")) {
      assertThatThrownBy(() -> column(Row::integer, cell)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void ratesAreDecimalsOrMarkedPercentages() {
    assertThat(column(Row::rate, "0.035", "-0.007", "0")).containsExactly(0.035, -0.007, 0.0);
    assertThat(column(Row::rate, "3.5%", "45%", "-0.7%", "0")).containsExactly(0.035, 0.45, -0.007, 0.0);
    for (String cell : List.of("3.5", "1", "0.45", "-0.55", "350%")) {
      assertThatThrownBy(() -> column(Row::rate, cell)).isInstanceOf(InputException.class);
    }
    assertThatThrownBy(() -> column(Row::rate, "0.1", "0.2%")).hasMessageContaining("has no percent sign");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rate (%)", "Rate in %", "rate_pct", "rate%"})
  void aHeaderMayGiveThePercentSign(String header) {
    Table table = Csv.read("name," + header + "\na,0.1\nb,3.5\n");
    assertThat(table.rows().stream().map(row -> row.rate(table.column("rate")))).containsExactly(0.001, 0.035);
    assertThat(table.rows().get(0).isPercentage(table.column("rate"))).isTrue();
    Table decimals = Csv.read("name," + header + "\na,0.035\n");
    assertThatThrownBy(() -> decimals.rows().get(0).rate(decimals.column("rate")))
        .hasMessageContaining("looks like decimals");
  }

  @ParameterizedTest
  @ValueSource(strings = {"loans at 5%", "loans at 5 %", "loans 5%"})
  void aPercentageInAHeaderIsNoUnit(String header) {
    assertThat(Csv.numbers(Csv.read("name," + header + "\na,300\n"), header)).containsExactly(300.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2023-08-23", "2023/8/23", "2023-08-23 00:00:00", "23/08/2023", "8/23/2023", "23.08.2023",
      "23 août 2023", "23-Aug-2023", "August 23, 2023", "20230823", "45161"})
  void readsDates(String cell) {
    assertThat(column(Row::date, cell)).containsExactly(LocalDate.of(2023, 8, 23));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2023", "2023-02-30", "31/04/2023", "23/08/23", "1 jui 2023", "2023-08", "soon"})
  void refusesWhatIsNoDate(String cell) {
    assertThatThrownBy(() -> column(Row::date, cell)).hasMessageContaining("is not a date");
  }

  @Test
  void otherCellsOrTheOptionSettleTheOrderOfDayAndMonth() {
    assertThat(column(Row::date, "01/02/2024", "13/02/2024")).startsWith(LocalDate.of(2024, 2, 1));
    assertThat(column(Row::date, "01/02/2024", "02/13/2024")).startsWith(LocalDate.of(2024, 1, 2));
    assertThatThrownBy(() -> column(Row::date, "01/02/2024", "02/02/2024")).hasMessageContaining("option dates");
    Table table = Csv.read("a,b\n01/02/2024,13/02/2024", TableOptions.DEFAULT.with("dates", "month_first"));
    assertThat(table.rows().get(0).date(table.column("a"))).isEqualTo(LocalDate.of(2024, 1, 2));
    assertThatThrownBy(() -> table.rows().get(0).date(table.column("b"))).hasMessageContaining("option dates");
  }

  private static <T> List<T> column(BiFunction<Row, Column, T> reading, String... cells) {
    Table table = Csv.read("name;value\nx;" + String.join("\nx;", cells));
    return table.rows().stream().map(row -> reading.apply(row, table.column("value"))).toList();
  }
}
