package org.orsastudio.tests.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** Life expectancies, annuities and whole-life insurances on four French tables, as a savings book values them. */
@EnabledIfEnvironmentVariable(
    named = StudyFolder.REFERENCE_VARIABLE, matches = ".+", disabledReason = StudyFolder.NO_REFERENCE)
class LifeTablesReferenceTest {

  /** With all of the premium charged and no interest, the account stays at 1 until death. */
  private static final String BOOK = Savings.CASH + Savings.book("1",
      "guaranteed_rate = 0% per year premium_charge = 100% valuation_years = 120 years" + Savings.CERTAIN);

  @Test
  void everyRowMatches(@TempDir Path path) throws IOException {
    StudyFolder folder = Savings.folder(path);
    List<String> rows = Files.readAllLines(StudyFolder.reference("life/expected.csv"));
    assertThat(rows).hasSize(13);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      folder.with("lives.csv", Files.readString(StudyFolder.reference("life/" + cells[0] + ".csv")))
          .with("policies.csv", "age,duration,account,premium\n" + cells[1] + ",0,1,1\n");
      assertThat(Savings.of(folder.run(Savings.frame("sbr", 1, "0%") + BOOK), "future_premiums", 0) - 1).as(row)
          .isCloseTo(Double.parseDouble(cells[2]), within(1e-6));
      Outcome outcome = folder.run(Savings.frame("sbr", 1, 100 * Double.parseDouble(cells[3]) + "%") + BOOK);
      assertThat(Savings.of(outcome, "future_premiums", 0)).as(row)
          .isCloseTo(Double.parseDouble(cells[4]), within(1e-6));
      assertThat(Savings.of(outcome, "future_benefits", 0)).as(row)
          .isCloseTo(Double.parseDouble(cells[5]), within(1e-8));
    }
  }
}
