package org.orsastudio.tests.needs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.api.results.SolvencyNeeds;
import org.orsastudio.math.Sample;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** The motor example, calibrated on the real MASI index and interbank rate. */
@EnabledIfEnvironmentVariable(
    named = StudyFolder.REFERENCE_VARIABLE, matches = ".+", disabledReason = StudyFolder.NO_REFERENCE)
class MoroccanSeriesReferenceTest {

  @Test
  void reportsTheGapToTheStandardFormula(@TempDir Path folder) throws IOException {
    Path masi = StudyFolder.reference("series/masi_daily.csv");
    Path motor = StudyFolder.ROOT.resolve("examples/motor");
    Outcome outcome = new StudyFolder(folder).run("""
        import "%1$s/assets.orsa"
        import "%1$s/books.orsa"
        study "Real series" { valuation 2024-12-31  horizon 5 years  currency MAD  regime sbr }
        company { tax_rate = 40%% }
        assume masi = fit gbm to "%2$s" { sample = monthly  start = "2003"  end = "2021" }
        assume overnight = fit vasicek to "%3$s" { sample = monthly }
        needs {
          override scr.market.equity.shock[listed] = masi.shock
          override scr.market.interest.shock = overnight.shocks
        }
        """.formatted(motor, masi, StudyFolder.reference("morocco/interbank_rate_daily_2018_2020.csv")));

    // Month ends, and the 0.5% quantile of twelve normal log returns, worked out here.
    SortedMap<String, Double> monthEnds = new TreeMap<>();
    Files.readAllLines(masi).stream().skip(1).sorted()
        .filter(row -> row.compareTo("2003") > 0 && row.compareTo("2022") < 0)
        .forEach(row -> monthEnds.put(row.substring(0, 7), Double.valueOf(row.split(",")[1])));
    Double[] closes = monthEnds.values().toArray(Double[]::new);
    Sample returns = Sample.of(
        IntStream.range(1, closes.length).mapToDouble(month -> Math.log(closes[month] / closes[month - 1])).toArray());
    double shock = 1 - Math.exp(12 * returns.mean() - 2.575829 * Math.sqrt(12) * returns.standardDeviation());

    List<SolvencyNeeds.OwnParameter> gaps = outcome.results().needs().orElseThrow().parameters();
    assertThat(gaps.get(0).cells().get(0).own()).isCloseTo(shock, within(1e-3));
    assertThat(outcome.at(gaps.get(0).capital(), 0)).isCloseTo(560e6 * shock + 21e6, withinPercentage(0.5));
    assertThat(gaps.get(1).cells()).hasSize(40);
    assertThat(outcome.at("solvency_needs", 0) - outcome.at("scr", 0))
        .isCloseTo(outcome.at(gaps.get(0).step(), 0) + outcome.at(gaps.get(1).step(), 0), within(1e-3));
  }
}
