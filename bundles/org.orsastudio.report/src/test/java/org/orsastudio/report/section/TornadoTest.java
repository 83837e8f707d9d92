package org.orsastudio.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.orsastudio.api.Unit;
import org.orsastudio.api.results.AnalysisResult;
import org.orsastudio.birt.content.Block;
import org.orsastudio.birt.content.Chart;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.report.SyntheticResults;

class TornadoTest {

  @Test
  void barsOnOneSideOfThePlanAreNotStacked() {
    assertThat(((Chart) first(1.4, 1.6)).layout()).isEqualTo(Chart.Layout.STACKED_ROWS);
    assertThat(((Chart) first(1.4, 1.3)).layout()).isEqualTo(Chart.Layout.PAIRED_ROWS);
  }

  @Test
  void aFigureThatNothingMovesHasNoChart() {
    assertThat(first(1.5, 1.5)).isEqualTo(Paragraph.of("No driver moves this figure."));
  }

  private static Block first(double down, double up) {
    AnalysisResult.Move move = new AnalysisResult.Move("treasury", false, 0.01, Unit.RATE, "");
    return Tornado.blocks(ReportContext.of(SyntheticResults.typical(), Locale.ENGLISH), new AnalysisResult.Sensitivity(
        new AnalysisResult.Subject("name", "title", "solvency_ratio", OptionalInt.of(1), 1.5),
        List.of(new AnalysisResult.Swing(move, down, up, OptionalDouble.empty())))).get(0);
  }
}
