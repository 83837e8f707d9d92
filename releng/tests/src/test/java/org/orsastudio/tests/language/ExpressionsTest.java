package org.orsastudio.tests.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** What expressions are worth in each year. */
class ExpressionsTest {

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = new StudyFolder(path)
        .with("plan.csv", "year;sales;share\n2025;1 000;5 %\n2026;2 000;6 %\n2027;3 000;7 %\n");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      2 + 3 * 4 - 10 / 5                          | 12   | 12   | 12   | 12
      (2 + 3) * 4                                 | 20   | 20   | 20   | 20
      2000-500                                    | 1500 | 1500 | 1500 | 1500
      1.5k + 0.002m + 0.000_001bn                 | 4500 | 4500 | 4500 | 4500
      41% * 410_000 / 100                         | 1681 | 1681 | 1681 | 1681
      (1 - 250bp) * 200 MAD                       | 195  | 195  | 195  | 195
      100 growing 10% per year                    | 100  | 110  | 121  | 133.1
      100 growing [0%, 50%, -50%] per year        | 100  | 100  | 150  | 75
      [1, 2, 3]                                   | 1    | 1    | 2    | 3
      [2024: 7, 2026: 9]                          | 7    | 7    | 9    | 9
      50 following [2024: 4, 2025: 8, 2027: 2]    | 50   | 100  | 100  | 25
      max(2, min([1, 5, 9], 6))                   | 2    | 2    | 5    | 6
      column "sales" of "plan.csv"                | 1000 | 1000 | 2000 | 3000
      column "share" of "plan.csv" * 1k           | 50   | 50   | 60   | 70
      2 per month * 12 months per year * 3 years  | 72   | 72   | 72   | 72
      """)
  void evaluates(String expression, double opening, double first, double second, double third) {
    assertThat(folder.run(Studies.INVESTOR + "company { payables = " + expression + " }").driver("company.payables"))
        .containsExactly(new double[] {opening, first, second, third}, within(1e-9));
  }

  @Test
  void namesMayBeAccentedCapitalOrKeywordsAndComeInAnyOrder() {
    Outcome outcome = folder.run(Studies.INVESTOR + """
        company { payables = coût + RCA + impact }
        assume coût = 2 * RCA
        assume RCA = 5
        assume impact = 1 MAD
        """);

    assertThat(outcome.at("other_liabilities.payables", 0)).isEqualTo(16);
  }

  @Test
  void theCommandLineOverridesAFileWhichOverridesItsImports() {
    folder.with("base/base.orsa", "language 1 assume debt = 1 company { payables = debt * 2 } override debt = 2");
    String study = "import \"base/base.orsa\" " + Studies.INVESTOR + "override debt = 3";

    assertThat(folder.run(study).at("other_liabilities.payables", 0)).isEqualTo(6);
    assertThat(folder.run(study, "debt=4").at("other_liabilities.payables", 0)).isEqualTo(8);
  }

  @Test
  void aTableIsFoundFromTheFileThatNamesIt() {
    folder.with("parts/data.csv", "year,x\n2025,1\n2026,2\n2027,3\n")
        .with("parts/a.orsa", "language 1 import \"b.orsa\"")
        .with("parts/b.orsa", "language 1 company { payables = column \"x\" of \".\\data.csv\" }");

    Outcome outcome = folder.run("import \"parts/a.orsa\" import \"parts/b.orsa\" " + Studies.INVESTOR);

    assertThat(outcome.driver("company.payables")).containsExactly(1, 1, 2, 3);
    assertThat(outcome.results().study().inputHashes()).containsKeys("study.orsa", "parts/a.orsa", "parts/data.csv");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAByteOrderMarkWindowsLineEndsAndNonBreakingSpaces(String encoding, @TempDir Path path) throws IOException {
    String text = "\uFEFFlanguage 1\r\n" + Studies.INVESTOR.replace("\"Test\"", "\"Société \"\"A\"\"\"")
        .replace(" = ", "\u00A0=\u202F");
    Files.write(path.resolve("s.orsa"), text.getBytes(encoding));

    assertThat(folder.run(path.resolve("s.orsa")).results().title()).isEqualTo("Société \"A\"");
  }

  @Test
  void warnsOfAnAssumptionThatNothingUses() {
    assertThat(folder.run(Studies.INVESTOR + "assume spare = 3% scenario s { in 2025: spare rises 5% }").warnings())
        .containsExactly("nothing uses the assumption 'spare', so it has no effect");
  }
}
