package org.orsastudio.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Whatever is done to a study's text, the outcome is a result or a diagnostic, and never an internal fault. */
class MutationTest {

  private static final String STUDY = Studies.FRAME + """
      currency EUR { rate = 10 }
      assume inflation = [2%, 3%, 4%] per year
      portfolio p {
        cash bank { value = 1000 } equity listed { value = 50 EUR }
        bonds state { value = 200 term = 4 years issuer_type = government }
        target { bank 50% listed 20% state 30% }
      }
      book motor : non_life {
        segment = other_motor paid = triangle "paid.csv" contracts = 100 frequency = 20% per year premium = 2
        severity = lognormal(mean 9, sd 3) growing inflation quota_share = 10% catastrophe.loss = 40
      }
      riskmap { risk r "Risk" { category market likelihood 2 impact 3 tested by crash } }
      scenario crash { regime at 2020-01-01 from 2025 to 2026: listed.price falls 30% in 2026: flat shifts +1% }
      action a when solvency_ratio < 900% or result < 0 for 2 years { capital_injection = max(0, scr - 5) }
      override scr.market.correlation[equity, spread] = 0.5 source "Board"
      simulation { paths = 5 random f moves listed.price, motor.outstanding : lognormal { sd = 5% } }
      appetite { solvency_ratio >= 120% in every year with probability 80% }
      sensitivity s of result in 2026 { move flat by 50bp move motor.premium by 5% from 2026 }
      override scr.operational = 20 following assets
      needs { measure = tvar override scr.market.equity.shock[listed] = 40% risk r { loss = 30 correlation = 0.5 } }
      """;

  @Test
  void everyMutantRunsOrIsRefused(@TempDir Path path) {
    StudyFolder folder = new StudyFolder(path).with("paid.csv", Studies.TRIANGLE);
    assertThat(folder.run(STUDY).at("solvency_needs", 0)).isPositive();
    List<String> tokens = List.of(STUDY.split("\\s+"));
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 600; trial++) {
      List<String> mutant = new ArrayList<>(tokens);
      int place = random.nextInt(tokens.size());
      String other = tokens.get(random.nextInt(tokens.size()));
      switch (random.nextInt(4)) {
        case 0 -> mutant.remove(place);
        case 1 -> mutant.add(place, other);
        case 2 -> mutant.set(place, other);
        default ->
            mutant.set(place, mutant.get(place).replaceAll("\\d+", List.of("0", "-1", "99999999999").get(trial % 3)));
      }
      try {
        folder.run(String.join(" ", mutant));
      } catch (InputException refusal) {
        refused++;
      } catch (RuntimeException fault) {
        throw new AssertionError(String.join(" ", mutant), fault);
      }
    }
    assertThat(refused).isBetween(300, 599);
  }
}
