package org.orsastudio.tests.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.Exposure;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.capital.Assessment;
import org.orsastudio.api.capital.ModuleContext;
import org.orsastudio.api.capital.RiskModuleKind;
import org.orsastudio.api.results.Results;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Allocation on small studies, against closed forms. */
class AllocationTest {

  private static final String BOOKS = """
      book cars : summary {
        business = non_life  segment = motor_liability  best_estimate = 100  duration = 1 year
        premiums = 300 per year  claims = 270 per year  expenses = 0
      }
      book homes : summary {
        business = non_life  segment = other_motor  best_estimate = 100  duration = 1 year
        premiums = 100 per year  claims = 80 per year  expenses = 0
      }
      """;

  /** A module that the product has never seen: 10% of the root sum of squares of the books' premiums. */
  private static final class Outage implements RiskModuleKind {

    @Override
    public String name() {
      return "outage";
    }

    @Override
    public String help() {
      return "a tenth of the premiums, taken as independent";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public Assessment compile(ModuleContext context) {
      List<Exposure> books = context.exposures(Exposure.EARNED_PREMIUM);
      return new Assessment.Assessed(help(), position ->
          0.1 * Math.sqrt(books.stream().mapToDouble(book -> Math.pow(position.get(book.net()), 2)).sum()));
    }
  }

  @TempDir
  @SuppressWarnings("NullAway.Init") // set by JUnit
  Path path;

  private StudyFolder folder() {
    return new StudyFolder(path, new Outage());
  }

  @Test
  void allocatesThePlugInsModuleInALaterYearOfAScenario() {
    Outcome outcome = folder().run(Studies.INVESTOR.replace("regime sbr", "regime own") + BOOKS + """
        regime own {
          module risk_margin : sum
          module scr : sum {
            module bscr : independent {
              module shares : equity_fall { shock[listed] = 8% }
              module outage : outage
            }
          }
        }
        scenario growth { from 2026: cars.premiums = 240 per year  from 2026: homes.premiums = 180 per year }
        analysis a : allocation in 2026 { scenario = growth }
        """);
    // Charges of 40 and 0.1 × sqrt(240² + 180²) = 30 give 50.
    Map.of("euler.shares", 32.0, "euler.outage", 18.0, "euler.book.cars", 18 * 0.64, "euler.book.homes", 18 * 0.36,
        "proportional.outage", 50 * 3 / 7.0, "proportional.book.cars", 50 * 3 / 7.0 * 24 / 42,
        "marginal.outage", 50 * 10 / 30.0, "marginal.book.cars", 50 * 10 / 30.0 * 12 / 18, "euler.holding.bank", 0.0,
        "rarorac.book.homes", 100 / (18 * 0.36))
        .forEach((name, value) -> assertThat(outcome.in("growth", "a." + name, 2)).as(name)
            .isCloseTo(value, within(1e-6)));
    assertThat(outcome.scenario(Results.CENTRAL).value("a.euler.outage", 2)).isEmpty();
    assertThat(outcome.scenario("growth").value("a.rarorac.holding.bank", 2)).isEmpty();
  }

  @Test
  void enteredCapitalGoesToTheBookThatItFollowsOrElseToNone() {
    Outcome outcome = folder().run(Studies.INVESTOR + BOOKS + """
        override scr.life = 40 following homes.premiums
        override scr.operational = 7
        analysis a : allocation
        """);
    for (int year = 0; year <= 1; year++) {
      assertThat(outcome.at("a.euler.book.homes.life", year)).isPositive()
          .isCloseTo(outcome.at("a.euler.life", year), within(1e-9));
      assertThat(outcome.at("a.euler.unassigned", year)).isCloseTo(7, within(1e-9));
    }
  }

  @Test
  void bondsThatHedgeLongLiabilitiesGetANegativeShare() {
    Outcome outcome = folder().run("""
        study "Hedge" { valuation 2024-12-31 horizon 1 year currency MAD regime sbr }
        curve flat { flat_rate = 3% per year } company { tax_rate = 0% }
        portfolio assets { cash bank { value = 900 }
          bonds state { value = 400 term = 5 years issuer_type = government } }
        """ + BOOKS.replace("100  duration = 1 year", "500  duration = 12 years") + "analysis a : allocation");
    assertThat(outcome.at("scr.market.interest", 0)).isEqualTo(outcome.at("scr.market.interest.down", 0));
    assertThat(outcome.at("a.euler.holding.state", 0)).isNegative();
    assertThat(outcome.at("a.marginal.holding.state", 0)).isNegative();
    assertThat(outcome.scenario(Results.CENTRAL).value("a.rarorac.holding.state", 0)).isEmpty();
  }

  @Test
  void productsShareALineByPremiumAndWhatTheyLeaveIsShown() {
    Outcome outcome = folder().with("map.csv", "product,motor_liability\nfleet,100%\nprivate,1\n").run(
        Studies.INVESTOR + BOOKS + "analysis a : allocation { products = table \"map.csv\""
            + " premium.fleet = 50 per year  premium.private = 150 per year }");
    assertThat(outcome.at("a.euler.product.fleet", 3))
        .isCloseTo(outcome.at("a.euler.book.cars", 3) / 4, within(1e-9));
    assertThat(outcome.at("a.euler.no_product", 0)).isEqualTo(outcome.at("a.euler.book.homes", 0));
    assertThat(outcome.warnings()).containsExactly("the products bring 200 of next year's premium to motor_liability,"
        + " whose own net premium is 300; they share all of its capital");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', quoteCharacter = '`', value = {
      "product,cars,homes;p,60%,30% | the shares of 'p' add up to 90%; they must add up to 100%",
      "product,carz;p,1 | map.csv:1:2: column 'carz' is neither a book nor the line of one; did you mean 'cars'?",
      "product,cars,homes;p,2,-1 | map.csv:2:3: a share of premium cannot be negative",
      "product,cars;p,1;p,1 | map.csv:3:1: the product 'p' is given twice",
      "product,cars;p,1;q,1 | map.csv:3:1: the product 'q' needs a setting premium.q in the analysis",
      "product,cars,motor_liability;p,1,0 | cover the same book"})
  void refusesAFaultyMap(String map, String error) {
    assertThat(folder().with("map.csv", map.replace(';', '\n')).errors(Studies.INVESTOR + BOOKS
        + "analysis a : allocation { products = table \"map.csv\"  premium.p = 1 per year }"))
        .singleElement().asString().contains(error);
  }
}
