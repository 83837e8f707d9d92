package org.orsastudio.tests.capital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.orsastudio.tests.capital.Cases.before;
import static org.orsastudio.tests.capital.Cases.check;
import static org.orsastudio.tests.capital.Cases.sbr;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** Dates, overrides, entered capital and a user's own regime. */
class RegimeRulesTest {

  private static final String PROPERTY =
      "portfolio assets { cash bank { value = 0 } property offices { value = 100 } }\n";
  private static final String ADJUSTMENT = "scr.market.equity.symmetric_adjustment";

  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path path) {
    folder = Cases.folder(path);
  }

  /** An adjustment of 20% shows the bound in force: 10%, then 13% from the review. */
  private static String crossing(String valuation, String pin) {
    return before("0%").replace("2024-12-31", valuation).replace("solvency2", "solvency2 " + pin)
        + "company { symmetric_adjustment = 20% }"
        + " portfolio assets { cash bank { value = 0 } equity type_1 { value = 100 } }\n";
  }

  @Test
  void eachYearTakesTheRulesOfItsDateUnlessPinned() {
    Outcome outcome = folder.run(crossing("2026-12-31", "")
        + "scenario old { regime at 2027-01-29 } scenario new { regime at 2027-01-30 }");

    check(outcome, "central", ADJUSTMENT, 0, 0.10);
    check(outcome, "central", ADJUSTMENT, 1, 0.13);
    check(outcome, "old", ADJUSTMENT, 1, 0.10);
    check(outcome, "new", ADJUSTMENT, 0, 0.13);
  }

  @Test
  void scenariosInheritAPinOrReplaceIt() {
    Outcome outcome = folder.run(crossing("2026-12-31", "at 2026-12-31") + """
        scenario plain { in 2027: type_1.price falls 10% }
        scenario new { regime at 2027-01-30 }
        scenario child extends new { in 2027: type_1.price falls 10% }
        """);

    check(outcome, "central", ADJUSTMENT, 1, 0.10);
    check(outcome, "plain", ADJUSTMENT, 1, 0.10);
    check(outcome, "child", ADJUSTMENT, 0, 0.13);
  }

  @Test
  void anOverrideHoldsAcrossTheReviewUnlessItIsDated() {
    String study = crossing("2026-12-31", "") + "override scr.market.equity.adjustment_bound = 5%";

    check(folder.run(study), "central", ADJUSTMENT, 1, 0.05);
    Outcome dated = folder.run(study + " from 2027-06-30");
    check(dated, "central", ADJUSTMENT, 0, 0.10);
    check(dated, "central", ADJUSTMENT, 1, 0.05);
  }

  @Test
  void anOverrideTakesOneLineAndIsListed() {
    Outcome outcome =
        folder.run(before("0%") + PROPERTY + "override scr.market.property.shock = 30% source \"Board minute\"");

    check(outcome, "scr.market.property", 30);
    assertThat(outcome.results().parameters()).filteredOn(ParameterRecord::overridden)
        .extracting(ParameterRecord::name, ParameterRecord::value, ParameterRecord::source, ParameterRecord::status)
        .containsExactly(tuple("scr.market.property.shock", "30%", "Board minute", ParameterRecord.Status.ASSUMED));
  }

  @Test
  void enteredCapitalIsAShockOnAnExposureOrFollowsADriver() {
    Outcome outcome = folder.run(before("0%") + """
        portfolio assets {
          cash bank { value = 0 }
          bonds state { value = 500m term = 5 years issuer_type = government }
        }
        book savings : summary {
          business = life  segment = other_life  best_estimate = 300m growing 10% per year  duration = 5 years
          premiums = 30m per year  claims = 0  expenses = 0
        }
        override scr.market.spread = 7.2% * assets.bonds
        override scr.life = 12m following savings.best_estimate
        """);

    check(outcome, "scr.market.spread", 36e6);
    check(outcome, "scr.life", 12e6);
    check(outcome, "central", "scr.life", 1, 13.2e6);
    check(outcome, "central", "scr.market.spread", 1, 0.072 * outcome.at("assets.bonds", 1));
    check(outcome, "risk_margin", 0.06 * 5 * (12e6 + 0.0045 * 300e6));
  }

  @Test
  void aUsersRegimeExtendsAShippedOne() {
    Outcome outcome = folder.run(before("0%").replace("solvency2", "own") + PROPERTY + """
        regime own "Our view" extends solvency2 {
          source board "Board minute" status assumed
          module scr {
            module bscr { module market { module property { shock = 40% source board } } }
            module operational : share_of_bscr { share = 10% source board }
          }
        }
        """);

    check(outcome, "scr", 44);
    assertThat(outcome.results().parameters()).filteredOn(ParameterRecord::overridden)
        .extracting(ParameterRecord::name).containsExactly("scr.market.property.shock", "scr.operational.share");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
      scr.default.correlation = grid (type_1, type_2) { type_1: 1, 0.5 type_2: 0.75, 1 } | [type_2, type_1] is 0.75
      scr.market.correlation[equity, property] = -0.9   | its smallest eigenvalue is -0.
      scr.market.property.shok = 30%                    | did you mean 'scr.market.property.shock'
      scr.market.equity.shock[type_3] = 30%             | the table has no cell 'type_3'
      scr.market.property.shock = 130%                  | at most 100%
      scr.market.spread = -5                            | it must be at least 0
      """)
  void aBadOverrideIsRefusedWhereItIsWritten(String override, String message) {
    assertThat(folder.errors(before("0%") + PROPERTY + "override " + override)).singleElement().asString()
        .startsWith("study.orsa:3:").contains(message);
  }

  @Test
  void everyShippedParameterHasASourceAndNoneOfSbrsIsCalledARegulation() {
    assertThat(shipped(before("0%"))).hasSizeGreaterThan(150)
        .allMatch(parameter -> !parameter.overridden() && !parameter.source().equals("Set by the study"));
    assertThat(shipped(sbr("0%"))).hasSizeGreaterThan(50).allMatch(parameter ->
        !parameter.source().equals("Set by the study") && parameter.status() != ParameterRecord.Status.REGULATION);
  }

  /** The results list only the parameters that are used; the checked regime holds them all. */
  private List<ParameterRecord> shipped(String frame) {
    return folder.run(frame + PROPERTY).results().study().regime().byPath().values().stream()
        .flatMap(module -> module.entries().stream()).map(entry -> entry.record()).toList();
  }
}
