package org.orsastudio.tests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.RunOptions;
import org.orsastudio.engine.results.ResultsJson;
import org.orsastudio.explain.SavedResults;
import org.orsastudio.tests.Plugins;

/**
 * A study saved with a release opens unchanged, and its results keep every key, figure and value. Correcting a wrong
 * result is no break: such a figure is then listed, with the reason, in its study's {@code corrected.txt}.
 */
class FrozenStudiesTest {

  private static final double TOLERANCE = 1e-7;

  @ParameterizedTest
  @MethodSource("org.orsastudio.tests.compatibility.Releases#studies")
  void itGivesWhatItsReleaseGave(Path study) throws IOException {
    JsonObject saved = Releases.results(study);
    int paths = saved.get("simulation") instanceof JsonObject simulation ? simulation.get("paths").getAsInt() : 0;
    Path corrections = study.resolve("corrected.txt");
    List<String> corrected = !Files.exists(corrections) ? List.of()
        : Files.readAllLines(corrections).stream().map(line -> line.split(":")[0]).toList();

    JsonObject now = ResultsJson.of(new Engine(Plugins.catalog()).compile(study.resolve("study.orsa"), List.of())
        .run(RunOptions.asDeclared().withPaths(paths)), saved.getAsJsonObject("manifest"));

    assertThat(keys("", now)).containsAll(keys("", saved));
    Map<List<String>, JsonElement> figures = figures(now);
    assertThat(figures(saved)).isNotEmpty().allSatisfy((figure, value) -> {
      assertThat(figures.get(figure)).as("%s", figure).isNotNull();
      if (!value.isJsonNull() && !corrected.contains(figure.get(0))) {
        assertThat(figures.get(figure).getAsDouble()).as("%s", figure)
            .isCloseTo(value.getAsDouble(), within(TOLERANCE * (1 + Math.abs(value.getAsDouble()))));
      }
    });
  }

  @ParameterizedTest
  @MethodSource("org.orsastudio.tests.compatibility.Releases#studies")
  void itsResultsOpenForExplainAndDiff(Path study, @TempDir Path folder) throws IOException {
    JsonObject saved = Releases.results(study);
    Files.writeString(folder.resolve("results.json"), saved.toString());

    assertThat(SavedResults.read(folder).definitions()).hasSize(saved.getAsJsonArray("definitions").size());
  }

  /** By name, scenario, year and statistic. */
  private static Map<List<String>, JsonElement> figures(JsonObject results) {
    return results.getAsJsonArray("figures").asList().stream().map(JsonElement::getAsJsonObject)
        .collect(Collectors.toMap(figure -> Stream.of("name", "scenario", "year", "statistic")
            .map(key -> figure.has(key) ? figure.get(key).getAsString() : "").toList(), figure -> figure.get("value")));
  }

  /** The path of every key, with the items of an array taken together. */
  private static Set<String> keys(String path, JsonElement element) {
    Set<String> keys = new TreeSet<>(Set.of(path));
    if (element instanceof JsonObject object) {
      object.entrySet().forEach(entry -> keys.addAll(keys(path + "/" + entry.getKey(), entry.getValue())));
    } else if (element instanceof JsonArray array) {
      array.forEach(item -> keys.addAll(keys(path, item)));
    }
    return keys;
  }
}
