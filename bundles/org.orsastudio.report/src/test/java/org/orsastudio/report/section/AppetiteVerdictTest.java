package org.orsastudio.report.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.orsastudio.api.results.AppetiteResult;
import org.orsastudio.api.results.AppetiteResult.Verdict;
import org.orsastudio.birt.content.Paragraph;
import org.orsastudio.birt.content.Tone;
import org.orsastudio.report.SyntheticResults;

class AppetiteVerdictTest {

  @Test
  void isMetOnlyIfEveryStatementIsAssessedAndHolds() {
    assertThat(verdict(Verdict.HOLDS, false))
        .isEqualTo(new Paragraph("The risk appetite is met: its 2 statements hold.", Tone.GOOD));
    assertThat(verdict(Verdict.NOT_ASSESSED, false)).isEqualTo(
        new Paragraph("Part of the risk appetite is not assessed, for want of a simulation: “b”.", Tone.CAUTION));
  }

  @Test
  void aCloseCallIsStatedOnEitherSide() {
    assertThat(verdict(Verdict.HOLDS, true).tone()).isEqualTo(Tone.CAUTION);
    assertThat(verdict(Verdict.BREACHED, true)).isEqualTo(
        new Paragraph("The risk appetite is breached, on 1 of its 2 statements. “b” fails."
            + " Other paths could reverse the verdict on “b”.", Tone.BAD));
  }

  private static Paragraph verdict(Verdict second, boolean close) {
    return AppetiteVerdict.of(ReportContext.of(SyntheticResults.typical(), Locale.ENGLISH), new AppetiteResult(
        List.of(statement("a", Verdict.HOLDS, false), statement("b", second, close)), 1, Optional.empty(),
        Optional.empty()));
  }

  private static AppetiteResult.Statement statement(String text, Verdict verdict, boolean close) {
    return new AppetiteResult.Statement(
        text, Optional.empty(), OptionalDouble.of(0.9), verdict, close, Optional.empty(), List.of());
  }
}
