package org.orsastudio.tests.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.engine.explain.Explanation;
import org.orsastudio.explain.ExplainedFigure;
import org.orsastudio.explain.SavedResults;
import org.orsastudio.explain.TreeText;
import org.orsastudio.explain.diff.Attribution;
import org.orsastudio.explain.diff.Comparison;
import org.orsastudio.tests.StudyFolder;

/** Results that release 0.1 saved open in both commands. */
class ReleasedResultsTest {

  private static final Path STUDY = StudyFolder.ROOT.resolve("releng/compatibility/0.1/property-casualty");

  @TempDir
  Path folder;
  private Runs runs;
  private SavedResults released;

  @BeforeEach
  void unpack() throws IOException {
    runs = new Runs(folder);
    try (InputStream stream = new GZIPInputStream(Files.newInputStream(STUDY.resolve("results.json.gz")))) {
      released =
          SavedResults.read(
              runs.write("released/results.json", new String(stream.readAllBytes(), StandardCharsets.UTF_8)));
    }
  }

  @Test
  void everyFigureOpensAndNoneIsShownAsFailingToRecombine() {
    for (String name : released.definitions().keySet()) {
      ExplainedFigure figure = runs.explain(released, name, "central", 1);

      assertThat(figure.replayed()).isFalse();
      assertThat(figure.survey().all(Explanation.Kind.MISMATCH)).as(name).isEmpty();
    }
    ExplainedFigure ratio = runs.explain(released, "solvency_ratio", "central", 0);
    assertThat(ratio.at("b").root().formula()).hasValue("a + b + c");
    assertThat(TreeText.inputs(ratio, ratio.survey())).contains("regimes/solvency2.orsa:", "Regulation: ");
  }

  @Test
  void aLaterRunOfTheStudyIsComparedAndItsSettingGetsTheWholeChange() {
    Comparison comparison = runs.compare(released, runs.save("later", STUDY.resolve("study.orsa"), "dividend=20%"));

    Attribution attribution = comparison.attribution().orElseThrow();
    assertThat(attribution.effects()).singleElement().extracting(effect -> effect.inputs().get(0).name())
        .isEqualTo("dividend");
    assertThat(attribution.change(3)).isPositive();
    assertThat(attribution.remainder(3)).isCloseTo(0, within(1e-9));
  }
}
