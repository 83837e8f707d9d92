package org.orsastudio.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class CurveCommandTest {

  private static final double EXACT = 1e-12;

  private Path file;

  @BeforeEach
  void writeFlatParRates(@TempDir Path folder) throws IOException {
    file = Files.writeString(folder.resolve("swaps.csv"), "maturity,par_rate\n20,3.1%\n1,3.1%\n10,3.1%\n30,3.1%\n");
  }

  @Test
  void ratesAtTheUltimateRateStayFlatHoweverTheOptionsAreWritten() {
    JsonObject curve = run("FILE --ufr 3% --cra 10bp --llp 20 --convergence 40");
    assertThat(curve.get("alpha").getAsDouble()).isEqualTo(0.05);
    assertThat(curve.getAsJsonArray("spot")).hasSize(150);
    assertThat(rate(curve, 150)).isCloseTo(0.03, within(EXACT));
    assertThat(run("FILE --ufr 0.03 --cra 0.1% --llp 20 --convergence 40")).isEqualTo(curve);
  }

  @Test
  void eachMethodAppliesTheVolatilityAdjustmentItsOwnWay() {
    assertThat(rate(run("--va -3bp FILE --ufr 3.1% --llp 20 --alpha 0.1"), 7)).isCloseTo(0.0307, within(EXACT));
    JsonObject smoothed = run("FILE --method smoothed --ufr 3.3% --fsp 20 --alpha 11% --va=19bp --weight 20=40%,30=.6");
    assertThat(rate(smoothed, 7)).isCloseTo(1.031 * 1.0019 - 1, within(EXACT));
    assertThat(smoothed.get("last_liquid_forward_rate").getAsDouble())
        .isCloseTo(Math.log(1.031) + 0.4 * Math.log(1.0019), within(EXACT));
  }

  @Test
  void withoutAnUltimateRateItStopsAtTheLastQuote() {
    JsonObject curve = run("FILE");
    assertThat(curve.get("alpha").isJsonNull()).isTrue();
    assertThat(curve.getAsJsonArray("spot")).hasSize(30);
    assertThat(rate(curve, 30)).isCloseTo(0.031, within(EXACT));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      FILE --ufr 3.45 --llp 20 --convergence 40                           | would be 345%
      FILE --ufr 3% --cra 10% --llp 20 --convergence 40                   | check the unit
      FILE --ufr 3% --va 0.19 --llp 20 --convergence 40                   | would be 19%
      --va FILE --ufr 3% --llp 20 --convergence 40                        | needs a value
      FILE --ufr 3% --llp 20                                              | needs --convergence
      FILE --ufr 3% --llp 50 --convergence 40                             | beyond the longest quote
      FILE --ufr 3% --llp 15 --convergence 40                             | no rate is quoted
      FILE --llp 20                                                       | --llp needs --ufr
      FILE --currency EUR                                                 | not an XLSX workbook
      FILE --method smoothed --ufr 3% --fsp 20                            | needs --alpha
      FILE --method smoothed --ufr 3% --fsp 20 --alpha 11% --weight 30=1  | must start at
      """)
  void refuses(String arguments, String cause) {
    assertThatThrownBy(() -> run(arguments)).hasMessageContaining(cause);
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "ORSA_REFERENCE_DATA", matches = ".+", disabledReason = "needs reference data")
  void readsThePublishedWorkbook() {
    file = Path.of(System.getenv("ORSA_REFERENCE_DATA"), "eiopa", "EIOPA_RFR_20221231_Term_Structures.xlsx");
    assertThat(rate(run("FILE --currency CHF"), 1)).isEqualTo(0.01055);
    assertThat(rate(run("--va FILE --currency EUR"), 150)).isEqualTo(0.03317);
    assertThat(rate(run("FILE --currency EUR --shock down --va"), 1)).isEqualTo(0.00984);
    assertThatThrownBy(() -> run("FILE --currency EUR --va 19bp")).hasMessageContaining("takes no value");
    assertThatThrownBy(() -> run("FILE --currency EUR --ufr 3%")).hasMessageContaining("read as published");
  }

  private JsonObject run(String arguments) {
    StringWriter out = new StringWriter();
    CurveCommand command =
        new CurveCommand(new Terminal(new PrintWriter(out), new PrintWriter(new StringWriter()), true));
    new CommandLine(command).parseArgs(Arrays.stream(arguments.split(" "))
        .map(argument -> argument.equals("FILE") ? file.toString() : argument).toArray(String[]::new));
    command.run();
    return JsonParser.parseString(out.toString()).getAsJsonObject();
  }

  private static double rate(JsonObject curve, int year) {
    JsonObject point = curve.getAsJsonArray("spot").get(year - 1).getAsJsonObject();
    assertThat(point.get("maturity").getAsString()).isEqualTo(String.valueOf(year));
    return point.get("rate").getAsDouble();
  }
}
