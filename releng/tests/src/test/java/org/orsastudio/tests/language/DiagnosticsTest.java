package org.orsastudio.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Each fault gives its file, line, column and cause. The faulty line is the study's second. */
class DiagnosticsTest {

  private Path path;
  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path temporary) {
    path = temporary;
    folder = new StudyFolder(temporary);
  }

  private void assertRefused(String line, int column, String cause) {
    assertThat(folder.errors(Studies.INVESTOR + line)).singleElement().asString()
        .startsWith("study.orsa:2:" + column + ": ").contains(cause);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      company { payables 5 }              | 20 | syntax error: unexpected '5'
      company { payables = 1 000 }        | 24 | thousands take an underscore
      company { dividend = 3,5% }         | 23 | decimals take a point
      senario crash { }                   | 1  | did you mean 'scenario'?
      assume a = "open                    | 12 | no closing quote
      assume a = ‘curly’                  | 12 | straight double quotes
      assume a = 5x                       | 12 | a number may end in k, m, bn, bp or %
      assume a = 41_00                    | 12 | groups of three digits
      scenario s { in 20.5: dividend = 0 }| 17 | '20.5' is not a whole number
      """)
  void syntax(String line, int column, String cause) {
    assertRefused(line, column, cause);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      assume debt = 1 company { payables = dept }       | 38 | unknown name 'dept'; did you mean 'debt'?
      company { payable = 1 }                           | 11 | no parameter 'payable'; did you mean 'payables'?
      scenario s { in 2025: listed.prize falls 5% }     | 23 | did you mean 'listed.price'?
      scenario s { in 2025: listed falls 5% }           | 23 | the drivers there are listed.growth, listed.price
      scenario crash { } scenario s extends crush { }   | 39 | unknown scenario 'crush'; did you mean 'crash'?
      book b : nonlife { }                              | 10 | the kind of book 'nonlife'; did you mean 'non_life'?
      action a when solvency_rato < 1% { dividend = 0 } | 15 | did you mean 'solvency_ratio'?
      assume listed = 1                                 | 8  | 'listed' is given twice
      company { tax_rate = 5% }                         | 11 | company.tax_rate is given twice
      assume a = b assume b = a                         | 12 | a value depends on itself: a -> b -> a
      scenario s extends s { }                          | 10 | it extends itself: s -> s
      scenario central { }                              | 10 | kept for results
      override scr.market.equity.shock[lsted] = 5%      | 1  | no cell 'lsted'; did you mean 'listed'?
      override scr.market.property.shok = 5%            | 1  | did you mean 'scr.market.property.shock'?
      """)
  void names(String line, int column, String cause) {
    assertRefused(line, column, cause);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      company { dividend = 35 }                         | 22 | such as 35%, but this is a plain number
      company { payables = 5% }                         | 22 | takes an amount of money
      company { investment_expenses = 1% }              | 33 | takes a rate per year
      company { investment_expenses = 1% per month }    | 33 | but this is a percentage per month
      company { payables = 5 growing 3 per year }       | 32 | 'growing' takes a rate per year
      company { payables = 5 EUR }                      | 22 | takes an amount in MAD, but this is in EUR
      company { payables = 5m + 3% }                    | 25 | '+' cannot join an amount and a percentage
      company { payables = [1, 2%, 3] }                 | 22 | the yearly values mix
      assume a = 1 MAD * 2 MAD                          | 18 | '*' cannot join
      scenario s { in 2025: listed.price falls 35 }     | 42 | 'falls' takes a percentage
      scenario s { in 2025: flat falls 35bp }           | 34 | write 'shifts'
      scenario s { in 2025: listed.price falls -5% }    | 42 | leave out the minus
      action a when solvency_ratio < 140 { dividend = 0 } | 30 | '<' cannot join a percentage and a plain number
      company { payables = 2 * normal(mean 1, sd 1) }   | 26 | this is a distribution
      """)
  void units(String line, int column, String cause) {
    assertRefused(line, column, cause);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      company { dividend = 140% }                       | 22 | is 140%; it must be at least 0% and at most 100%
      company { payables = [1, 2, -3] }                 | 22 | is -3 in 2027
      company { payables = 1 / (2 - 2) }                | 22 | is undefined
      company { payables = [1, 2] }                     | 22 | the list has 2 values, and the plan 3 years
      company { tax_losses = [1, 2, 3] }                | 24 | cannot vary by year
      scenario s { in 2031: dividend = 0 }              | 17 | 2031 is outside the projection
      scenario s { in 2025: listed.value falls 5% }     | 23 | fixed at the valuation date
      riskmap { risk r "R" { category market impact 3 } } | 11 | likelihood must be from 1 to 5
      curve second from "absent.csv"                    | 19 | cannot read 'absent.csv': there is no such file
      """)
  void values(String line, int column, String cause) {
    assertRefused(line, column, cause);
  }

  @Test
  void aStressThatCouldNeverReachAFixedValueIsRefused() {
    assertThat(folder.errors(Studies.FRAME + """
        assume stake = 5m portfolio p { cash bank { value = stake } }
        scenario s { in 2025: stake falls 5% }
        """)).singleElement().asString().startsWith("study.orsa:3:23: stake sets bank.value, which is fixed");
  }

  @Test
  void anImportCycleIsShownWithItsPath() {
    folder.with("a.orsa", "language 1\nimport \"b.orsa\"").with("b.orsa", "language 1\n\nimport \"a.orsa\"");

    assertThat(folder.errors("import \"a.orsa\" " + Studies.INVESTOR))
        .containsExactly("b.orsa:3:8: import cycle: a.orsa -> b.orsa -> a.orsa");
  }

  @Test
  void allTheFaultsOfAStudyComeTogether() {
    assertThat(
        folder.errors(Studies.INVESTOR + "company { dividend = 5 }\nassume a = 1% + 2m\nscenario s { in 2025: x = 1 }"))
        .extracting(error -> error.substring(0, 12)).containsExactly("study.orsa:2", "study.orsa:3", "study.orsa:4");
  }

  @Test
  void theFrameMustBeWhole() {
    assertThat(folder.errors("study \"S\" { valuation 2024-12-31 horizon 2 years horizon 3 years regime sbr }"))
        .containsExactly("study.orsa:1:69: 'horizon' is given twice",
            "study.orsa:1:12: the study needs a line such as 'currency MAD'");
    assertThat(folder.errors(Studies.INVESTOR.replace("12-31", "02-30"))).singleElement().asString()
        .endsWith("'2024-02-30' is not a date such as 2024-12-31");
    assertThat(folder.errors(Studies.INVESTOR.replace("sbr", "solvency"))).singleElement().asString()
        .endsWith("unknown regime 'solvency'; did you mean 'solvency2'?");
  }

  @Test
  void aFileFromALaterReleaseSaysSo() {
    folder.with("new.orsa", "// A comment\nlanguage 2\nunheard of");

    assertThat(folder.errors(() -> folder.run(path.resolve("new.orsa"))))
        .containsExactly("new.orsa:2:10: this file is in language 2, but this release of ORSA Studio reads language 1");
  }

  @Test
  void aMixtureOfEncodingsIsRefusedAtItsFirstStrayByte() throws IOException {
    Files.write(path.resolve("old.orsa"), "language 1\n// Société, sociÃ©tÃ©"
        .getBytes(StandardCharsets.ISO_8859_1));

    assertThat(folder.errors(() -> folder.run(path.resolve("old.orsa")))).singleElement().asString()
        .startsWith("old.orsa:2:8: this is not UTF-8 text");
  }

  @Test
  void aFaultySettingIsQuoted() {
    assertThat(folder.errors(Studies.INVESTOR, "listed.growth=3%")).singleElement().asString()
        .startsWith("--set listed.growth=3%:1:1: wrong unit");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "1 + "})
  void endlessNestingIsRefused(String step) {
    String expression = step.repeat(20_000) + "1" + (step.equals("(") ? ")".repeat(20_000) : "");

    assertThat(folder.errors(Studies.INVESTOR + "assume a = " + expression)).singleElement().asString()
        .contains("nested");
  }
}
