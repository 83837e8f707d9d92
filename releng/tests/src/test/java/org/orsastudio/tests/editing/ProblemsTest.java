package org.orsastudio.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.ide.Lines;
import org.orsastudio.ide.Problem;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Errors as one types, and their fixes. */
class ProblemsTest {

  private Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {
      "company { dividend = 5 }\nassume a = 1% + 2m", "company { dividend 5% }", "scenario s extends crush { }",
      "scenario s { in 2025: motor.premium falls 150% }"})
  void theyAreThoseOfTheCommandLineOnceSaved(String text) {
    desk.type(text);
    Lines lines = new Lines(desk.service.text(desk.work));
    List<String> typed = desk.service.problems(desk.work).get(desk.work).stream().filter(Problem::isError)
        .map(problem ->
        "work.orsa:" + (1 + lines.line(problem.span().start())) + ":" + (1 + lines.column(problem.span().start()))
            + ": " + problem.message()).toList();

    StudyFolder saved = new StudyFolder(desk.folder).with("work.orsa", "language 1\n" + text);

    assertThat(typed).isEqualTo(saved.errors(() -> saved.run(desk.folder.resolve("study.orsa"))));
  }

  @Test
  void whatOnlyAnAnalysisFindsIsLeftToTheFullCheck() {
    desk.type("sensitivity s of scr { move motor.premium by 150% }");

    assertThat(desk.errors()).isEmpty();
    assertThat(desk.service.problemsWithAnalyses(desk.work).get(desk.work)).singleElement()
        .extracting(Problem::message).asString().contains("motor.premium");
  }

  @Test
  void anEditInOneFileShowsInAnother() {
    Path book = desk.folder.resolve("parts/book.orsa");
    desk.type("scenario s { in 2025: motor.premium rises 5% }");
    desk.service.update(book, Desk.BOOK.replace("book motor", "book cars"));

    assertThat(desk.service.problems(book).get(desk.work)).singleElement()
        .satisfies(problem -> assertThat(desk.text(desk.work, problem.span())).isEqualTo("motor.premium"));

    desk.service.close(book);
    assertThat(desk.errors()).isEmpty();
  }

  @Test
  void aTablesFaultIsShownWhereTheTableIsNamed() {
    Path book = desk.folder.resolve("parts/book.orsa");
    new StudyFolder(desk.folder).with("parts/paid.csv", Studies.TRIANGLE.replace("180", "many"));

    assertThat(desk.service.problems(book).get(book)).singleElement().satisfies(problem -> {
      assertThat(desk.text(book, problem.span())).isEqualTo("\"paid.csv\"");
      assertThat(problem.message()).startsWith("parts" + File.separator + "paid.csv:2:4: ");
    });
  }

  @Test
  void aFileOfNoStudySaysThatOnlyItsSyntaxIsChecked() {
    Path stray = desk.folder.resolve("stray.orsa");
    desk.service.update(stray, "language 1\nscenario s extends unseen { }");

    assertThat(desk.service.problems(stray).get(stray)).singleElement()
        .matches(problem -> !problem.isError() && problem.message().endsWith("only its syntax is checked"));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      senario s { }                                       # senario        # scenario
      company { payable = 1 }                             # payable        # payables
      company { payables = 2 * motor.premum }             # motor.premum   # motor.premium
      scenario s extends crush { }                        # crush          # crash
      sensitivity s of scr { move listed.prize by 1% }    # listed.prize   # listed.price
      appetite { "Safe": solvency_rato > 1% in 2025 }     # solvency_rato  # solvency_ratio
      override motor.segment = other_moter                # other_moter    # other_motor
      override scr.market.equity.shock[lsted] = 5%        # lsted          # listed
      override motor.paid = triangle "parts/payd.csv"     # payd.csv       # paid.csv
      """)
  void aMisspeltNameIsMended(String text, String wrong, String right) {
    desk.type(text);
    Problem problem = desk.service.problems(desk.work).get(desk.work).get(0);
    assertThat(desk.text(desk.work, problem.span())).isEqualTo(wrong);

    desk.apply(Map.of(desk.work, List.of(problem.fixes().get(0).edit())));

    assertThat(desk.service.text(desk.work)).endsWith(text.replace(wrong, right));
    assertThat(desk.errors()).isEmpty();
  }
}
