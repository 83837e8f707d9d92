package org.orsastudio.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.ide.RefusedEdit;
import org.orsastudio.tests.StudyFolder;

/** A rename changes every use and nothing else, or is refused. The bar is the cursor. */
class RenameTest {

  private Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private void rename(String text, String name) throws RefusedEdit {
    desk.apply(desk.service.rename(desk.work, desk.type(text), name));
  }

  private String text(String file) {
    return desk.service.text(desk.folder.resolve(file));
  }

  @Test
  void aHoldingIsRenamedInPathsFiguresAndWeightsButNotInKeysTextsOrComments() throws RefusedEdit {
    String text = """
        override scr.market.equity.shock[listed] = 30% source "listed" // listed
        action a when holding.%1$s.value > 2 * %1$s.value { %1$s.weight = 30% }
        reverse stress r { move %1$s.price by 9%  move flat by 1%  correlation[%1$s.price, flat] = 0 until scr = 9 }
        """;

    String assets = Desk.ASSETS.replace("value = 500", "value = 500  category = listed");
    new StudyFolder(desk.folder).with("assets.orsa", assets);

    rename(text.replaceFirst("%1\\$s", "li|sted").replace("%1$s", "listed"), "actions_cotées");

    assertThat(text("work.orsa")).endsWith(text.replace("%1$s", "actions_cotées"));
    assertThat(text("assets.orsa")).isEqualTo(assets.replaceAll("(?<!= )listed", "actions_cotées"));
    assertThat(text("study.orsa")).isEqualTo(Desk.STUDY.replace("listed", "actions_cotées"));
  }

  @Test
  void aChoiceOfTheSameSpellingIsKept() throws RefusedEdit {
    rename("assume a = govern|ment.value", "state");

    assertThat(text("assets.orsa")).contains("bonds state {", "issuer_type = government", "state 20%");
  }

  @Test
  void everyStudyThatSharesTheFileIsKeptWhole() throws RefusedEdit {
    new StudyFolder(desk.folder).with("other.orsa", Desk.STUDY + "assume twice = 2 * inflation");

    rename("assume a = infl|ation", "drift");

    assertThat(text("other.orsa")).endsWith("assume twice = 2 * drift");
    assertThat(text("parts/book.orsa")).isEqualTo(Desk.BOOK.replace("inflation", "drift"));
  }

  @Test
  void linksAndFactorsAreRenamed() throws RefusedEdit {
    rename("scenario worse extends cra|sh { }", "slump");
    assertThat(text("study.orsa")).contains("scenario slump \"Equity crash\"", "tested by slump");

    String factors = "simulation { random f moves listed.price : lognormal { sd = 1% }"
        + " random g moves motor.premium : lognormal { sd = 1% } correlation[f, g] = 0 } override simulation.f.sd = 2%";
    rename(factors.replace("[f", "[f|"), "h");
    assertThat(text("work.orsa")).endsWith(factors.replaceAll("\\bf\\b", "h"));
  }

  @Test
  void theQuotesOfACommentaryAndTheSettingsOfAnAnalysisFollow() throws RefusedEdit {
    String commentary = "A crash leaves {{holding.%s.value in 2025 under %s}}, and not \\{{scr under crash}}.";
    new StudyFolder(desk.folder).with("note.md", commentary.replaceFirst("%s", "bank").replace("%s", "crash"));
    String text = "report { commentary.stress = \"note.md\" } analysis a : allocation { scenario = cra|sh }";

    rename(text, "slump");
    assertThat(text("work.orsa")).endsWith("scenario = slump }");
    desk.apply(desk.service.rename(desk.folder.resolve("assets.orsa"), Desk.ASSETS.indexOf("bank"), "till"));

    assertThat(text("note.md")).isEqualTo(commentary.replaceFirst("%s", "till").replace("%s", "slump"));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
      assume a = infl|ation                     # motor       # 'motor' is given twice
      assume a = infl|ation                     # two words   # is not a name
      assume a = infl|ation                     # growing     # syntax error
      assume a = infl|ation                     # other_motor # would break the study
      assume a = infl|ation  assume b = 1% + 2m # drift       # mend the errors of study.orsa first
      assume a| = 1%  company { dividend = a }  action x when scr < 0 { investment_expenses = 0 } \
                                                # investment_expenses # would capture
      assume a = lis|ted.value                  # shares      # scr.market.equity.shock has no 'shares'
      scenario s extends cra|sh { }             # central     # kept for results
      assume a = motor.prem|ium                 # price       # only a name that the study declares
      regime own extends sb|r { }               # mine        # comes with the product
      """)
  void whatWouldHarmTheStudyIsRefused(String text, String name, String reason) {
    assertThatThrownBy(() -> rename(text, name)).isInstanceOf(RefusedEdit.class).hasMessageContaining(reason);
  }

  @Test
  void aNameThatATableUsesIsNotRenamedBehindItsBack() {
    new StudyFolder(desk.folder).with("set.csv", "path,year,inflation\n1,2025,1%\n1,2026,1%\n1,2027,1%\n");

    assertThatThrownBy(() -> rename("simulation { scenario_set = table \"set.csv\" } assume a = infl|ation", "drift"))
        .hasMessageContaining("would break the study: set.csv:1");
  }
}
