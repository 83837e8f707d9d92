package org.orsastudio.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

class CurveReaderTest {

  private static final Offset<Double> ROUNDING = within(1e-13);
  private static final String TREASURY = "maturity_date,value_date,rate/";

  @Test
  void readsZeroRatesInAnyOrder() {
    ZeroCurve curve = read("Maturité;Taux zéro/10 ans;4%/6M;-0,5%/2;1%");
    assertThat(curve.discountFactor(0.5)).isCloseTo(Math.pow(0.995, -0.5), ROUNDING);
    assertThat(curve.zeroRate(2)).isCloseTo(0.01, ROUNDING);
    assertThat(curve.lastMaturity()).isEqualTo(10);
  }

  @Test
  void prefersZeroRatesUnlessToldOtherwise() {
    String lines = "maturity,par_rate,zero_rate/1,0.02,0.03";
    assertThat(read(lines).zeroRate(1)).isCloseTo(0.03, ROUNDING);
    Table assigned = table(lines, TableOptions.DEFAULT.column("par_rate", "par_rate"));
    assertThat(CurveReader.read(assigned).zeroRate(1)).isCloseTo(0.02, ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.04, 0, -0.006})
  void flatParRatesAreZeroRates(double rate) {
    ZeroCurve curve = read("maturity,par_rate/30," + rate + "/2," + rate);
    for (int year = 1; year <= 30; year++) {
      assertThat(curve.zeroRate(year)).isCloseTo(rate, ROUNDING);
    }
  }

  @Test
  void interpolatesParRatesThenBootstraps() {
    double first = 1 / 1.02;
    double second = (1 - 0.03 * first) / 1.03;
    ZeroCurve curve = read("maturity,par_rate/1,2%/3,4%");
    assertThat(curve.discountFactor(2)).isCloseTo(second, ROUNDING);
    assertThat(curve.discountFactor(3)).isCloseTo((1 - 0.04 * (first + second)) / 1.04, ROUNDING);
  }

  @Test
  void treasuryBillsEarnSimpleInterestOn360Days() {
    Table table = table(TREASURY + "2023-04-02,2023-01-01,3%/2024-01-02,2023-01-02,4%", TableOptions.DEFAULT);
    ZeroCurve curve = CurveReader.read(table);
    assertThat(curve.discountFactor(91 / 365.0)).isCloseTo(1 / (1 + 0.03 * 91 / 360), ROUNDING);
    assertThat(curve.discountFactor(1)).isCloseTo(1 / 1.04, ROUNDING);
    assertThat(CurveReader.quoteDate(table)).hasValue(LocalDate.of(2023, 1, 2));
    assertThat(CurveReader.quoteDate(table("maturity,zero_rate/1,1%", TableOptions.DEFAULT))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
      "maturity,rate/1,3%|name it zero_rate for annually compounded zero rates, or par_rate",
      "Échéance,Taux/1,3%|name it zero_rate",
      "maturity,price/1,99|no column of rates",
      "maturity,zero_rate/1,3%/12M,4%|t.csv:3:1: error: duplicate maturity 12M: line 2",
      "maturity,zero_rate/0,3%|must be above 0",
      "maturity,zero_rate/360,3%|at most 150 years",
      "maturity,zero_rate/1,3.5|percent sign",
      "maturity,zero_rate/1,/2,1%|is blank",
      "maturity,par_rate/1,1%/20,1%/21,20%|no positive discount factor at 21 years",
      "maturity_date,rate/2030-01-01,3%|no column 'value_date'",
      TREASURY + "2022-01-01,2023-01-01,3%|is not after the value date",
      TREASURY + "2030-01-01,2023-01-01,3%/2030-01-01,2023-01-02,3%|duplicate maturity 2030-01-01",
      TREASURY + "2030-01-01,2022-01-01,3%/2035-01-01,2023-01-01,3%|keep the quotes of one curve"})
  void refusesAndNamesTheCause(String lines, String message) {
    assertThatThrownBy(() -> read(lines)).isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  private static ZeroCurve read(String lines) {
    return CurveReader.read(table(lines, TableOptions.DEFAULT));
  }

  private static Table table(String lines, TableOptions options) {
    return TableReader.read(lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8), "t.csv", options);
  }
}
