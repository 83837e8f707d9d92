package org.orsastudio.report.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Table;
import org.orsastudio.report.SyntheticResults;

class NeedsBridgeTest {

  private final SyntheticResults results = SyntheticResults.of(1, 0, 1e6, "").studied("");

  @Test
  void eachBarRunsFromOneLevelToTheNext() {
    Chart chart = (Chart) blocks().get(3);
    assertThat(chart.series().stream().map(series -> series.values().stream()
        .map(value -> Math.round(10 * value.orElse(0))).toList())).containsExactly(
            List.of(0L, 7044L, 7132L, 7132L, 7359L, 7632L, 0L), List.of(7044L, 0L, 0L, 0L, 0L, 0L, 7800L),
            List.of(0L, 182L, 0L, 227L, 273L, 168L, 0L), List.of(0L, 0L, 94L, 0L, 0L, 0L, 0L));
  }

  @Test
  void refusesStepsThatDoNotAddUp() {
    results.figuresOf(0, 0).put("solvency_needs", 781e6);
    assertThatThrownBy(this::blocks).hasMessageContaining("but the solvency needs are 7.81E8");
  }

  @Test
  void aMissingStepLeavesDashesAndNoChart() {
    results.figuresOf(0, 0).remove("solvency_needs.measure");
    assertThat(blocks()).noneMatch(Chart.class::isInstance);
    assertThat(((Table) blocks().get(1)).rows().get(5).cells().get(2).text()).isEqualTo("–");
  }

  private List<Block> blocks() {
    return NeedsBridge.blocks(ReportContext.of(results, Locale.ENGLISH), results.needs().orElseThrow());
  }
}
