package org.orsastudio.reserving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.tables.Row;
import org.orsastudio.tables.Table;
import org.orsastudio.tables.TableOptions;
import org.orsastudio.tables.TableReader;

@EnabledIfEnvironmentVariable(named = "ORSA_REFERENCE_DATA", matches = ".+", disabledReason = "needs reference data")
class ChainLadderReferenceTest {

  private static final String SCHEDULE_P = "cas_schedule_p.csv";

  @ParameterizedTest
  @ValueSource(strings = {"raa", "genins", "ukmotor", "mw2008"})
  void matchesPublishedReservesAndFactors(String name) {
    Triangle triangle = TriangleReader.read(read(name + ".csv", TableOptions.DEFAULT), false);
    ChainLadder fitted = ChainLadder.of(triangle);
    TableOptions selection = TableOptions.DEFAULT.where("triangle", name);

    Table expected = read("expected.csv", selection.where("measure", "reserve"));
    assertThat(expected.rows()).hasSize(triangle.originCount() + 1);
    for (int index = 0; index <= triangle.originCount(); index++) {
      Row row = expected.rows().get(index);
      boolean total = index == triangle.originCount();
      assertThat(row.text(expected.column("origin"))).isEqualTo(total ? "total" : triangle.origin(index));
      // Some published reserves are rounded to the unit, and the recomputed ones to four places.
      assertThat(total ? fitted.totalReserve() : fitted.reserve(index))
          .isCloseTo(row.number(expected.column("value")), within(total ? 0.005 : 0.5))
          .isCloseTo(row.number(expected.column("recomputed")), within(1e-4));
    }

    Table factors = read("expected_factors.csv", selection);
    assertThat(fitted.factors()).containsExactly(
        factors.rows().stream().mapToDouble(row -> row.number(factors.column("factor"))).toArray(), within(1e-9));
  }

  @Test
  void selectsOneCompanyOfScheduleP() {
    TableOptions options = TableOptions.DEFAULT.where("GRCODE", "86").where("LOB", "wkcomp");
    Triangle incurred = TriangleReader.read(read(SCHEDULE_P, options.column("cumulative", "IncurLoss")), false);
    assertThat(incurred.cumulative(0, 1)).isEqualTo(362_988);
    assertThat(incurred.lastOriginYear()).hasValue(1997);
  }

  @Test
  void everySchedulePTriangleGivesFiniteResultsOrARefusal() throws IOException {
    List<String> lines = Files.readAllLines(path(SCHEDULE_P));
    // The company's code is the first cell and the line of business is the last.
    Map<String, String> rowsByTriangle = lines.stream().skip(1).collect(Collectors.groupingBy(
        line -> line.substring(0, line.indexOf(',')) + line.substring(line.lastIndexOf(',')),
        Collectors.joining("\n", lines.get(0) + "\n", "")));
    assertThat(rowsByTriangle).hasSize(779);
    Diagnostics refusals = new Diagnostics();
    rowsByTriangle.forEach((name, rows) -> {
      Table table = TableReader.read(rows.getBytes(StandardCharsets.UTF_8), name, TableOptions.DEFAULT);
      Triangle triangle = TriangleReader.read(table, false);
      refusals.attempt(() -> ChainLadder.of(triangle)).ifPresent(fitted -> {
        double payments = IntStream.range(0, 10).mapToObj(fitted::futurePayments).flatMapToDouble(Arrays::stream).sum();
        assertThat(fitted.totalReserve()).as(name).isFinite().isCloseTo(payments, within(1e-6));
        assertThat(Arrays.stream(fitted.paymentPattern()).sum()).as(name).isCloseTo(1, within(1e-12));
      });
    });
    assertThat(refusals.all()).filteredOn(Diagnostic::isError)
        .allMatch(refusal -> refusal.message().contains("be estimated"));
  }

  private static Table read(String name, TableOptions options) {
    return TableReader.read(path(name), name, options);
  }

  private static Path path(String name) {
    return Path.of(System.getenv("ORSA_REFERENCE_DATA"), "triangles", name);
  }
}
