package org.orsastudio.reserving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.orsastudio.reserving.ReferenceData.SCHEDULE_P;
import static org.orsastudio.reserving.ReferenceData.read;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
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

@EnabledIfEnvironmentVariable(named = "ORSA_REFERENCE_DATA", matches = ".+", disabledReason = "needs reference data")
class ChainLadderReferenceTest {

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
    List<Table> tables = ReferenceData.scheduleP(TableOptions.DEFAULT);
    assertThat(tables).hasSize(779);
    Diagnostics refusals = new Diagnostics();
    tables.forEach(table -> {
      String name = table.location().file();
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
}
