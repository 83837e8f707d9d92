package org.orsastudio.tests.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.explain.ExplainedFigure;
import org.orsastudio.explain.KeptInputs;
import org.orsastudio.explain.RunExplainer;
import org.orsastudio.explain.SavedResults;
import org.orsastudio.explain.TreeJson;
import org.orsastudio.explain.TreeText;

/** An explanation is of the run in a folder, and says how much of it can be shown. */
class SavedRunTest {

  @TempDir
  Path folder;
  private Runs runs;

  @BeforeEach
  void open() {
    runs = new Runs(folder);
  }

  private static String text(ExplainedFigure figure) {
    return TreeText.tree(figure, figure.survey(), OptionalInt.empty());
  }

  /** Lines are wrapped. */
  private static String prose(ExplainedFigure figure) {
    return text(figure).replaceAll("\\s+", " ");
  }

  @Test
  void showsTheFormulaItsPartsAndTheArticle() {
    ExplainedFigure figure = runs.explain(runs.save("out", Runs.INVESTOR), "scr.equity", "central", 0);

    assertThat(text(figure)).startsWith("""
        Equity risk in 2024 (year 0), central plan. Amounts are in EUR.

         200  Equity risk [scr.equity]
              │ = a × b
         500  ├ a  listed [holding.listed.value]
              │  │ = a
         500  │  └ a  listed: opening value
              │     │ = a × b
         500  │     ├ a  listed.value
              │     │    study.orsa:10  500
        100%  │     └ b  listed.price
              │          study.orsa:10 (the default: this block does not set it)
         40%  └ b  scr.equity.shock[listed]
                   study.orsa:19  40%
                   Regulation: Act 7 of 2020: Article 12

        The whole tree has 3 formulas that recombine, 0 results of a numerical method and 3 inputs, from study.orsa.
        """);
  }

  @Test
  void isOfTheRunWhenTheStudyHasChangedOrGone() throws IOException {
    SavedResults run = runs.save("out", Runs.INVESTOR, "listed.value=800");
    runs.write("study.orsa", Runs.INVESTOR.replace("40%", "10%"));
    assertThat(runs.explain(run, "scr", "central", 1).root().value()).isCloseTo(0.4 * 880, within(1e-9));

    Files.delete(folder.resolve("study.orsa"));
    Path moved = Files.move(run.folder(), folder.resolve("archived"));
    ExplainedFigure figure = runs.explain(SavedResults.read(moved), "scr", "crash", 2025);

    assertThat(figure.replayed()).isTrue();
    assertThat(figure.root().value()).isCloseTo(0.4 * 440, within(1e-9));
    assertThat(TreeText.inputs(figure, figure.survey()))
        .contains("--set listed.value=800", "study.orsa:12  in 2025: listed.price falls 50%", "study.orsa:19  40%");
  }

  @Test
  void keepsFilesFromOutsideTheStudysFolderUnderSafeNames() throws IOException {
    runs.write("shared/plan.csv", "year,payables\n2024,100\n2025,110\n2026,120\n");
    Path entry =
        runs.write("mine/study.orsa", Runs.INVESTOR.replace("300", "column \"payables\" of \"../shared/plan.csv\""));
    SavedResults run = runs.save("out", entry);
    Files.delete(folder.resolve("shared/plan.csv"));

    assertThat(runs.explain(run, "other_liabilities", "central", 2).replayed()).isTrue();
    try (ZipFile archive = new ZipFile(run.folder().resolve(KeptInputs.FILE).toFile())) {
      assertThat(archive.stream().map(ZipEntry::getName))
          .containsExactlyInAnyOrder("elsewhere/0/plan.csv", "study/study.orsa", "index.json");
    }
  }

  @Test
  void aRunWithoutItsInputsReadsTheStudyIfThatIsUnchanged() throws IOException {
    ExplainedFigure figure = runs.explain(Runs.withoutInputs(runs.save("out", Runs.INVESTOR)), "scr", "central", 1);

    assertThat(figure.replayed()).isTrue();
    assertThat(prose(figure)).contains("the run kept no copy of its inputs", "They are unchanged");
  }

  @Test
  void otherwiseItShowsWhatTheResultsHoldAndSaysSo() throws IOException {
    SavedResults run = Runs.withoutInputs(runs.save("out", Runs.INVESTOR));
    runs.write("study.orsa", Runs.INVESTOR.replace("40%", "10%"));

    ExplainedFigure figure = runs.explain(run, "solvency_ratio", "central", 0);

    assertThat(figure.replayed()).isFalse();
    assertThat(figure.root().formula()).hasValue("a / b");
    assertThat(figure.root().parts()).extracting(part -> part.explanation().value()).containsExactly(1200.0, 200.0);
    assertThat(prose(figure)).contains("INCOMPLETE", "the study's files have moved or changed", "NOT CHECKED");
    assertThat(TreeText.inputs(figure, figure.survey())).contains("40%", "Article 12").doesNotContain("10%");
  }

  @Test
  void anArchiveOfAnotherRunIsNotUsed() throws IOException {
    SavedResults first = runs.save("first", Runs.INVESTOR);
    SavedResults second = runs.save("second", Runs.INVESTOR.replace("Article 12", "Article 13"));
    Files.copy(second.folder().resolve(KeptInputs.FILE), first.folder().resolve(KeptInputs.FILE),
        StandardCopyOption.REPLACE_EXISTING);

    assertThat(prose(runs.explain(first, "scr.equity", "central", 0)))
        .contains("is damaged or belongs to another run", "Article 12");
  }

  @Test
  void resultsThatTheInputsDoNotGiveAreNeverShownAsRecombining() throws IOException {
    Path file = runs.save("out", Runs.INVESTOR).folder().resolve("results.json");
    Files.writeString(file, Files.readString(file)
        .replace("\"name\":\"solvency_ratio\",\"value\":6.0", "\"name\":\"solvency_ratio\",\"value\":7.0"));

    ExplainedFigure figure = runs.explain(SavedResults.read(file), "solvency_ratio", "central", 0);

    assertThat(figure.root().kind()).isEqualTo(Explanation.Kind.MISMATCH);
    assertThat(prose(figure)).contains("now give 600% for solvency_ratio in 2024, where it saved 700%",
        "DOES NOT RECOMBINE: a / b gives 600%");
  }

  @Test
  void theJsonRecombinesAndOpensEachPartOnce() {
    ExplainedFigure figure = runs.explain(runs.save("out", Runs.INVESTOR), "solvency_ratio", "crash", 2);
    JsonObject json = TreeJson.tree(figure, figure.survey(), OptionalInt.of(Integer.MAX_VALUE));

    assertThat(json.get("value").getAsDouble()).isCloseTo((700 + 302.5) / (0.4 * 302.5), within(1e-12));
    assertThat(formulasChecked(json.getAsJsonObject("tree"), figure))
        .isEqualTo(
            figure.survey().all(Explanation.Kind.FORMULA).stream().filter(part -> !part.parts().isEmpty()).count());
  }

  private static int formulasChecked(JsonObject node, ExplainedFigure figure) {
    if (node.has("same_as")) {
      assertThat(figure.at(node.get("same_as").getAsString()).root().value())
          .isEqualTo(node.get("value").getAsDouble());
      return 0;
    }
    List<JsonObject> parts = node.getAsJsonArray("parts").asList().stream().map(JsonElement::getAsJsonObject).toList();
    if (node.has("formula")) {
      Arithmetic arithmetic = new Arithmetic(node.get("formula").getAsString(), parts.stream()
          .collect(
              Collectors.toMap(part -> part.get("symbol").getAsString(), part -> part.get("value").getAsDouble())));
      assertThat(arithmetic.gives(node.get("value").getAsDouble(), false)).as(node.get("label").getAsString()).isTrue();
    }
    return (node.has("formula") && !parts.isEmpty() ? 1 : 0) + parts.stream()
        .mapToInt(part -> formulasChecked(part, figure)).sum();
  }

  @Test
  void aDeepTreeIsCutAndCanBeOpenedByItsLetters() {
    ExplainedFigure figure = runs.explain(runs.save("out", Runs.INVESTOR), "solvency_ratio", "central", 2);

    assertThat(TreeText.tree(figure, figure.survey(), OptionalInt.of(1)))
        .contains("[own_funds] …", "--part a").doesNotContain("net_assets");
    assertThat(text(figure).lines().count()).isLessThan(130);
    assertThat(figure.at("b.a").root().heading().name()).hasValue("bscr");
    assertThatThrownBy(() -> figure.at("b.z")).hasMessageContaining("has no part 'z'; its last is a");
  }

  @Test
  void aFigureWithoutAValueSaysWhy() {
    SavedResults run = runs.save("out", Runs.INVESTOR);

    assertThat(text(runs.explain(run, "result", "central", 0))).contains("no value", "starts in year 1");
    assertThat(text(runs.explain(run, "risk_margin", "central", 0))).contains("It is not assessed");
    assertThat(RunExplainer.explain(run, "result", "central", OptionalInt.empty(), runs.catalog).year()).isEqualTo(1);
  }

  @Test
  void refusesWhatTheRunLacks() {
    SavedResults run = runs.save("out", Runs.INVESTOR);

    assertThatThrownBy(() -> runs.explain(run, "solvancy_ratio", "central", 0))
        .isInstanceOf(InputException.class).hasMessageContaining("did you mean 'solvency_ratio'?");
    assertThatThrownBy(() -> runs.explain(run, "equity", "central", 0)).hasMessageContaining("scr.equity");
    assertThatThrownBy(() -> runs.explain(run, "scr", "crush", 0)).hasMessageContaining("did you mean 'crash'?");
    assertThatThrownBy(() -> runs.explain(run, "scr", "stochastic", 0)).hasMessageContaining("path 1234");
    assertThatThrownBy(() -> runs.explain(run, "scr", "central", 3)).hasMessageContaining("0 to 2, or 2024 to 2026");
    assertThatThrownBy(() -> SavedResults.read(folder)).hasMessageContaining("did you mean '" + run.folder() + "'?");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', value = {"{\"format\": 2}|are in format 2", "{\"format\": 1}|'study' is missing",
      "[1, 2]|not the results of a run", "{\"format\": 1, \"stu|the file is damaged"})
  void refusesOtherFiles(String content, String message) {
    assertThatThrownBy(() -> SavedResults.read(runs.write("results.json", content)))
        .isInstanceOf(InputException.class).hasMessageContaining(message);
  }
}
