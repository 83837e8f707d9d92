package org.orsastudio.reserving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

class TriangleReaderTest {

  private static final List<List<Double>> AMOUNTS =
      List.of(List.of(100.0, 150.0, 165.0), List.of(0.0, 80.0), List.of(120.0));

  @ParameterizedTest
  @ValueSource(strings = {
      "origin,development,cumulative/2021,1,100/2021,2,150/2021,3,165/2022,1,0/2022,2,80/2023,1,120",
      "Cumulé;Délai;Année de survenance/120;0;2023/80;1;2022/0;0;2022/165;2;2021/150;1;2021/100;0;2021",
      "AY,age,paid/2021,12,100/2021,24,150/2021,36,165/2022,12,0/2022,24,80/2022,36,/2023,12,120",
      "origin,calendar year,value/2021,2021,100/2021,2022,150/2021,2023,165/2022,2022,0/2022,2023,80/2023,2023,120",
      "origin,1,2,3/2021,100,150,165/2022,0,80,/2023,120,,",
      "Paid claims//,12,24,36/2023,120/2022,0,80/2021,100,150,165/Total,220,230,165",
      "Année;N;N+1;N+2;Prime/2021;100;150;165;9/2022;0;80;;9/2023;120;;;9",
      "origin,dev3,dev2,dev1/AY2021,165,150,100/AY2022,,80,0/AY2023,,,120",
      "origin,2021,2022,2023/2021,100,150,165/2022,,0,80/2023,,,120",
      "origin,12m,24m,36m,48m/2021-01-01,100,150,165,/2022-01-01,0,80,,/2023-01-01,120,,,"})
  void readsEveryLayoutAlike(String lines) {
    Triangle triangle = Triangles.cumulative(lines);
    assertThat(amounts(triangle)).isEqualTo(AMOUNTS);
    assertThat(triangle.lastOriginYear()).hasValue(2023);
    assertThat(triangle.isYearly()).isTrue();
  }

  @Test
  void checkingStopsAfterAThousandErrors() {
    String rows = IntStream.range(0, 5_000).mapToObj(row -> row + ",1,none\n").collect(Collectors.joining());

    InputException refusal = catchThrowableOfType(InputException.class, () -> TriangleReader.read(TableReader.read(
        ("origin,development,cumulative\n" + rows).getBytes(StandardCharsets.UTF_8), "t.csv", TableOptions.DEFAULT),
        false));

    assertThat(refusal.diagnostics()).hasSize(1_001).last().asString()
        .isEqualTo("t.csv:1002:3: error: checking stops here, after 1000 errors");
  }

  @Test
  void addsUpIncrementalAmounts() {
    String lines = "origin,dev,incremental/1,1,100/1,2,50/1,3,15/2,1,0/2,2,80/3,1,120";
    assertThat(amounts(TriangleReader.read(Triangles.table(lines, TableOptions.DEFAULT), true))).isEqualTo(AMOUNTS);
  }

  @Test
  void refusesAHeaderThatContradictsTheDeclaration() {
    assertThatThrownBy(() -> Triangles.cumulative("origin,dev,incremental/1,1,5")).hasMessageContaining("declare");
    assertThatThrownBy(() -> Triangles.cumulative("origin,dev,Non cumulé/1,1,5")).hasMessageContaining("declare");
    TableOptions assigned = TableOptions.DEFAULT.column("cumulative", "IncrPaid");
    assertThatThrownBy(() -> TriangleReader.read(Triangles.table("origin,dev,IncrPaid/1,1,5", assigned), false))
        .hasMessageContaining("declare");
    assertThatThrownBy(() -> TriangleReader.read(Triangles.table("origin,dev,cumul/1,1,5", TableOptions.DEFAULT), true))
        .hasMessageContaining("declared incremental");
  }

  @Test
  void sortsOriginsAsNumbersAndAllowsTrapezoids() {
    Triangle triangle = Triangles.cumulative("origin,1,2/10,3,4/11,5,/8,7,8/9,1,2");
    assertThat(IntStream.range(0, 4).mapToObj(triangle::origin)).containsExactly("8", "9", "10", "11");
    assertThat(triangle.developmentCount()).isEqualTo(2);
    assertThat(triangle.lastOriginYear()).isEmpty();
    assertThat(Triangles.cumulative("origin,1,2,3/2021,1,2,3/2022,4,5,").observed(1)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "origin,1,2/2023Q4,5,6/2024Q1,7,",
      "origin,3,6/T4 2023,5,6/T1 2024,7,",
      "origin,1,2/2023-12,5,6/2024-01,7,",
      "origin,1,2/202312,5,6/202401,7,",
      "origin,1,2/2023-10-01,5,6/2024-01-01,7,",
      "origin,3,6/1,5,6/2,7,",
      "accident quarter,1,2/1,5,6/2,7,",
      "origin,6,18/2023,5,6/2024,7,",
      "origin,6,12,18,24/2023,5,6,7,8/2024,7,8,,"})
  void knowsWhatIsNotYearly(String lines) {
    assertThat(Triangles.cumulative(lines).isYearly()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
      "origin,dev,paid/1,1,5/1,2,6/1,1,5|t.csv:4:3: error: duplicate: origin 1, development 1 is also on line 2",
      "origin,1,2,3/1,5,,7/2,5,6,/3,5,,|t.csv:2:3: error: hole in the triangle: origin 1 has no amount at",
      "origin,dev,paid/1,1,5/1,3,7/2,1,5/2,2,6/3,1,5|origin 1 has no amount at development 2",
      "origin,1,2/2020,5,6/2022,5,|origin 2021 is missing between 2020 and 2022",
      "origin,1,2,3/1,5,6,7/2,5,,/3,5,,|t.csv:3:3: error: ragged last diagonal: origin 2 ends at development 1",
      "origin,1,2,3/1,5,6,7/2,5,6,/3,5,6,|ragged last diagonal: origin 3",
      "origin,1,2,3/1,5,6,/2,5,6,/3,5,,|ragged last diagonal: origin 1",
      "origin,1,2/1,5,6/2,,|origin 2 has no amount",
      "origin,1,2,3/1,5,6,7/2,5,6,0/3,5,0,0|every cell below the diagonal is zero",
      "origin,24,36/1,5,6/2,5,|development starts at 24",
      "origin,1,2,3+/1,5,6,7/2,5,6,/3,5,,|column '3+' is not a development period",
      "origin,1,2,later/1,5,6,7/2,5,6,/3,5,,|column 'later' is not a development period",
      "development,2021,2022/1,5,6/2,7,|no column 'origin'",
      "x,2021,2022/1,5,6/2,7,|development starts at 2021",
      "origin,2021,2022/2021,5,6/2022,4,7|before the origin begins",
      "origin,1,2/2021,5,6/prior,5,|'prior' is not an origin period",
      "origin,1,2/2021,5,6/2022Q1,5,|not the same kind of period",
      "origin,1,2/1,50%,60%/2,50%,|percentage",
      "origin,period,cumulative/1,1,5|no column 'development'",
      "origin,development,incurred/1,1,5|no column 'cumulative'"})
  void refusesAndNamesTheCause(String lines, String message) {
    assertThatThrownBy(() -> Triangles.cumulative(lines))
        .isInstanceOf(InputException.class).hasMessageContaining(message);
  }

  @Test
  void reportsAllBadCellsAtOnce() {
    assertThatThrownBy(() -> Triangles.cumulative("origin,1,2/1,x,6/2,NaN,"))
        .hasMessageContainingAll("t.csv:2:2", "t.csv:3:2");
  }

  private static List<List<Double>> amounts(Triangle triangle) {
    return IntStream.range(0, triangle.originCount()).mapToObj(origin -> IntStream.range(0, triangle.observed(origin))
        .mapToObj(development -> triangle.cumulative(origin, development)).toList()).toList();
  }
}
