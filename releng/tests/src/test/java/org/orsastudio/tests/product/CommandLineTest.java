package org.orsastudio.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.tests.Studies;

/** The commands, run in Equinox as a user runs them. */
class CommandLineTest {

  private static final String SMALL = "language 1 " + Studies.INVESTOR;

  @TempDir
  Path folder;

  @Test
  void aNewStudyRunsToItsResultsAndReports() throws IOException, InterruptedException {
    Orsa.run(folder, "new", "my study", "--template", "motor").succeeded();
    Orsa run = Orsa.run(folder, "run", "my study/study.orsa", "--json").succeeded();

    Path out = folder.resolve("my study/out");
    assertThat(out.resolve("results.json")).content().isEqualTo(run.out());
    assertThat(run.json().get("format").getAsInt()).isEqualTo(1);
    assertThat(run.json().getAsJsonObject("manifest").getAsJsonObject("bundles").keySet())
        .contains("org.eclipse.osgi", "org.orsastudio.capital", "org.orsastudio.book.nonlife");
    for (String name : List.of("assets", "best_estimate", "risk_margin", "technical_provisions", "other_liabilities",
        "net_assets", "own_funds", "bscr", "scr", "scr.market.equity", "solvency_ratio")) {
      assertThat(run.figure("stagflation", 5, name)).as(name).isPositive();
    }
    // 560m of listed shares at 28%, and 60m of unlisted ones at 35%.
    assertThat(run.figure("central", 0, "scr.market.equity")).isCloseTo(177.8e6, within(1e-3));
    String ownFunds = String.format(Locale.US, "%,.1f", run.figure("central", 0, "own_funds") / 1e6);
    assertThat(Orsa.pdfText(out.resolve("report.pdf"))).contains("Moroccan motor insurer", "synthetic", ownFunds);
    assertThat(out.resolve("report.html")).content().contains(ownFunds, "Stagflation");

    Orsa again = Orsa.run(folder, "run", "my study", "--json", "--report", "none").succeeded();
    assertThat(again.json().get("figures").toString()).isEqualTo(run.json().get("figures").toString());
    assertThat(out.resolve("report.pdf")).as("a report of the earlier run").doesNotExist();
  }

  @Test
  void badInputGivesItsPlaceAndLeavesEarlierResults() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("study.orsa"), SMALL);
    Orsa.run(folder, "run", "study.orsa", "--report", "none").succeeded();
    String earlier = Files.readString(folder.resolve("out/results.json"));
    Files.writeString(folder.resolve("study.orsa"), SMALL + "company { dividend = 35 }");

    Orsa refused = Orsa.run(folder, "run", "study.orsa");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).hasLineCount(1).startsWith("study.orsa:2:22: error: wrong unit");
    assertThat(folder.resolve("out/results.json")).hasContent(earlier);
  }

  @Test
  void anInterruptedRunLeavesEarlierResults() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("study.orsa"), SMALL);
    Files.createDirectory(folder.resolve("out"));
    Files.writeString(folder.resolve("out/results.json"), "earlier");
    Process process = Orsa.command(folder, "run", "study.orsa").start();
    // The report takes seconds to render once this folder exists.
    while (process.isAlive() && !Files.exists(folder.resolve("out/.orsa-staging"))) {
      Thread.sleep(5);
    }
    process.destroy();

    assertThat(process.waitFor()).isNotZero();
    assertThat(folder.resolve("out/results.json")).hasContent("earlier");
    assertThat(folder.resolve("out/report.pdf")).doesNotExist();
  }

  @Test
  void checkAnswersInJsonAndWritesNothing() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("study.orsa"), SMALL);

    assertThat(Orsa.run(folder, "check", "study.orsa", "--json").succeeded().json().get("ok").getAsBoolean()).isTrue();
    Orsa missing = Orsa.run(folder, "check", "stuby.orsa", "--json");

    assertThat(folder.resolve("out")).doesNotExist();
    assertThat(missing.status()).isEqualTo(2);
    assertThat(missing.json().getAsJsonArray("errors").get(0).getAsJsonObject().get("message").getAsString())
        .endsWith("did you mean 'study.orsa'?");
  }

  @Test
  void aBreachGivesStatusThreeOnlyWhenAsked() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("study.orsa"), SMALL + """
        simulation { random market moves listed.price : gbm { sigma = 20% per year } }
        appetite { own_funds >= 1490 in every year with probability 90% }
        """);

    Orsa run = Orsa.run(folder, "run", ".", "--report", "none", "--paths", "50", "--export-scenarios", "--json");
    assertThat(run.succeeded().out())
        .contains("\"scenario\":\"stochastic\",\"year\":3,\"name\":\"scr\",\"statistic\":\"q995\"");
    assertThat(Files.readAllLines(folder.resolve("out/scenario-set.csv"))).hasSize(151)
        .startsWith("path,year,listed.price");
    assertThat(Orsa.run(folder, "run", ".", "--report", "none", "--fail-on-breach").status()).isEqualTo(3);
  }

  @Test
  void describeShowsAKindsDeclaredParameters() throws IOException, InterruptedException {
    assertThat(Orsa.run(folder, "describe", "non_life").succeeded().out())
        .contains("quota_share (driver, a percentage, at least 0% and at most 100%; default 0%)");
  }

  @Test
  void newKeepsWhatAFolderHolds() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("study.orsa"), "mine");

    assertThat(Orsa.run(folder, "new", ".").status()).isEqualTo(2);
    assertThat(folder.resolve("study.orsa")).hasContent("mine");
  }

  @Test
  void reserveGivesTheChainLadder() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("paid.csv"), Studies.TRIANGLE);

    JsonObject json = Orsa.run(folder, "reserve", "paid.csv", "--method", "chain-ladder", "--json").succeeded().json();

    assertThat(json.getAsJsonObject("total").get("reserve").getAsDouble()).isCloseTo(110, within(1e-9));
    assertThat(json.getAsJsonArray("origins")).hasSize(3);
    assertThat(json.get("factors").toString()).isEqualTo("[1.5,1.2]");
  }

  @Test
  void scrAggregatesModules() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("scr.csv"), "item,value\nmarket,0\ndefault,0\nlife,30\nhealth,0\nnon_life,40\n"
        + "intangible,5\noperational,7\nlac_technical_provisions,-1\nlac_deferred_taxes,-2\n");

    JsonObject json =
        Orsa.run(folder, "scr", "scr.csv", "--regime", "solvency2", "--date", "2024-12-31", "--json").succeeded()
            .json();

    // Life and non-life are uncorrelated.
    assertThat(Stream.of("bscr", "diversification", "scr").map(name -> json.get(name).getAsDouble()))
        .containsExactly(55.0, -20.0, 59.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rnu", "run study.orsa --report png"})
  void misuseGivesStatusTwoAndNoStackTrace(String arguments) throws IOException, InterruptedException {
    Orsa misuse = Orsa.run(folder, arguments.split(" "));

    assertThat(misuse.status()).isEqualTo(2);
    assertThat(misuse.err()).startsWith("orsa: error: ").doesNotContain("\tat ");
  }
}
