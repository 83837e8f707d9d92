package org.orsastudio.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Heading;
import org.orsastudio.birt.content.Table;
import org.orsastudio.report.SyntheticResults;

/** Results at the ends of what the report must take. */
class SparseStudyTest {

  @ParameterizedTest
  @ValueSource(strings = {"en", "fr"})
  void theValuationDateAloneGivesNoEmptyTableChartOrSection(String language) {
    List<Block> blocks =
        Outline.document(SyntheticResults.of(0, 1, 1e6, "").bare(), Locale.forLanguageTag(language)).blocks();
    assertThat(blocks).filteredOn(Table.class::isInstance).map(Table.class::cast).isNotEmpty().allSatisfy(table -> {
      assertThat(table.columns()).hasSizeGreaterThan(1);
      assertThat(table.rows()).isNotEmpty();
    });
    assertThat(blocks).filteredOn(Chart.class::isInstance).map(Chart.class::cast)
        .allSatisfy(chart -> assertThat(chart.series()).anyMatch(series -> series.shape() == Chart.Shape.BAR));
    for (int index = 1; index < blocks.size(); index++) {
      assertThat(isSection(blocks.get(index - 1)) && isSection(blocks.get(index))).as("block " + index).isFalse();
    }
  }

  @Test
  void aLongPlanKeepsItsFirstAndLastYears() {
    assertThat(YearTable.shownYears(12)).hasSize(13);
    assertThat(YearTable.shownYears(24)).containsExactly(0, 1, 5, 10, 15, 20, 24);
    assertThat(YearTable.shownYears(100)).containsExactly(0, 1, 20, 40, 60, 80, 100);
  }

  private static boolean isSection(Block block) {
    return block instanceof Heading heading && heading.level() == Heading.Level.SECTION;
  }
}
