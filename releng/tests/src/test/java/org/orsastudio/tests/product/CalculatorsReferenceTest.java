package org.orsastudio.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.tests.StudyFolder;

/** The calculators' documented JSON, on published data, from the product itself. */
@EnabledIfEnvironmentVariable(
    named = StudyFolder.REFERENCE_VARIABLE, matches = ".+", disabledReason = StudyFolder.NO_REFERENCE)
class CalculatorsReferenceTest {

  @TempDir
  Path folder;

  private JsonObject run(String command, String file, String options) throws IOException, InterruptedException {
    return Orsa.run(
        folder, Stream.of(Arrays.stream(command.split(" ")), Stream.of(StudyFolder.reference(file).toString()),
        Arrays.stream((options + " --json").split(" "))).flatMap(words -> words).toArray(String[]::new)).succeeded()
            .json();
  }

  @ParameterizedTest
  @CsvSource({"mack, mack_se, 108401.39, 0.001", "mack, cdr_se, 81080.55, 0.001", "bootstrap, mean, 2242366, 1",
      "re-reserving, sd, 81080.55, 4"})
  void reserve(String method, String field, double published, double percent) throws IOException, InterruptedException {
    JsonObject json = run("reserve", "triangles/mw2008.csv", "--method " + method);

    assertThat(json.getAsJsonObject("total").get(field).getAsDouble()).isCloseTo(published, withinPercentage(percent));
  }

  @Test
  void fit() throws IOException, InterruptedException {
    JsonObject json = run("fit garch", "series/dem_gbp_returns.csv", "--set step=trading_days --set quoted=percent");

    assertThat(json.getAsJsonObject("parameters").get("alpha").getAsDouble()).isCloseTo(0.153134, within(1e-4));
    assertThat(json.getAsJsonObject("parameters").get("beta").getAsDouble()).isCloseTo(0.805974, within(1e-4));
  }

  @Test
  void curve() throws IOException, InterruptedException {
    JsonObject json = run("curve", "eiopa/EIOPA_RFR_20221231_Term_Structures.xlsx", "--currency EUR");

    assertThat(json.getAsJsonArray("spot")).hasSize(150);
    assertThat(json.getAsJsonArray("spot").get(1).getAsJsonObject().get("rate").getAsDouble())
        .isCloseTo(0.03295, within(1e-9));
  }
}
