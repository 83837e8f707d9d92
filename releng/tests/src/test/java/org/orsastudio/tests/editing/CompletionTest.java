package org.orsastudio.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.api.Parameter;
import org.orsastudio.api.Unit;
import org.orsastudio.api.book.BookKind;
import org.orsastudio.ide.Completion;
import org.orsastudio.ide.Edit;

/** The bar is the cursor, and {@code ~} a line break. Hardly any of these texts parses. */
class CompletionTest {

  private Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
      sce|                                              # scenario
      book home : non|                                  # non_life
      book home : non_life {~  sever|                   # severity
      book home : non_life {~  segment = motor_l|~}     # motor_liability
      book home : non_life {~  paid = tri|~}            # triangle
      book home : non_life { paid = col|                #
      book home : non_life { segment = infl|            #
      book home : non_life {~  contracts = 1~  contr|~} #
      book home : non_life {~  contracts = * 3~  sever| # severity
      book home : non_life {~  contr~  sever|~}         # severity
      book home : non_life {~  premium = 1 grow|        # growing
      company { payables = 5 growing infl|              # inflation
      company { payables = lognormal(mean 3, sd|        # sd
      company { payables = 3m MAD|                      # MAD
      portfolio more { equi|                            # equity
      portfolio more { cash c { value = 1 } target { ban| # bank
      scenario s { in 2025: listed.pr|                  # listed.price
      scenario s { in 2025: listed.val| }               #
      scenario s { in 2025: listed.price fa|            # falls
      scenario s { in 2025: divid|end = 0 }             # dividend fixed_dividend listed.dividend_yield
      scenario s extends cr|                            # crash
      company {~  payables =~~scenario s {~  in 2025: motor.prem|  # motor.premium
      assume fresh = 3%~book b : ~scenario s { from 2025: fre|sh   # fresh
      action a when solvency_r|                         # solvency_ratio
      action a when book.motor.loss_r| > 1 {            # book.motor.loss_ratio
      company { payables = solvency_r|                  #
      appetite { scr.market.eq|                         # scr.market.equity
      limit l { move flat until holding.li|             # holding.listed.value
      override scr.market.property.sh|                  # scr.market.property.shock
      override scr.market.equity.shock[listed_|         # listed_long_term
      regime own extends solv|                          # solvency2
      regime own extends sbr {~ module scr { module bs| # bscr
      regime own extends sbr {~ module scr { confid|    # confidence
      simulation { random r moves listed.price : logn|  # lognormal
      simulation { random r moves flat : lognormal { pers| # persistence
      assume a = fit gb|                                # gbm
      riskmap { risk r "R" { category cli|              # climate
      curve c from "c.csv" with (shee|                  # sheet
      import "as|                                       # assets.orsa
      curve c from "pa|"                                # parts/
      curve c from "parts/|                             # paid.csv
      import "orsa:scenarios/pan|                       # orsa:scenarios/pandemic
      scenario s { in year 1: every equity.pr|          # equity.price
      scenario s { in year 1: every other_motor.sev|    # other_motor.severity
      analysis a : optimi|                              # optimisation
      analysis a : optimisation { maxim|                # maximise
      analysis a : optimisation { move bank.wei|        # bank.weight
      analysis a : optimisation { move flat betw|       # between
      analysis a : optimisation { require solvency_r|   # solvency_ratio
      report { col|                                     # colour
      report { commentary_fr.gov|                       # commentary_fr.governance
      report { logo = "p|                               # parts/
      // sce|                                           #
      scenario s "as|"                                  #
      """)
  void offersWhatFits(String text, @Nullable String expected) {
    assertThat(desk.offers(text.replace('~', '\n'))).filteredOn(offer -> !offer.endsWith("_frequency"))
        .filteredOn(offer -> !offer.equals("motor.frequency") && !offer.matches("motor\\..*_premium|unlisted"))
        .containsExactly(expected == null ? new String[0] : expected.split(" "));
  }

  @Test
  void offersThePluginsOwnParametersWithTheRequiredFirst(@TempDir Path folder) {
    BookKind pets = (BookKind) Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {BookKind.class},
        (self, method, arguments) -> switch (method.getName()) {
          case "name" -> "pets";
          case "help" -> "Cover for animals.";
          case "parameters" -> List.of(Parameter.driver("vet_fees", Unit.MONEY, "Per visit.").orElse(0),
              Parameter.driver("animals", Unit.COUNT, "How many are covered."));
          default -> List.of();
        });
    Desk own = new Desk(folder, pets);

    List<Completion> offers = own.service.complete(own.work, own.type("book cats : pets {\n  |"));

    assertThat(offers).extracting(Completion::label).containsExactly("animals", "vet_fees");
    assertThat(offers.get(0).detail()).isEqualTo("a count; required");
    assertThat(offers.get(0).help()).isEqualTo("How many are covered.");
    assertThat(own.offers("book cats : pets { }\nscenario s { in 2025: cats.|"))
        .containsExactly("cats.vet_fees", "cats.animals");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      company { payab| }                  # company { payables =  }
      company { payab|x = 3 }             # company { payables = 3 }
      scenario s { in 2025: listed.pr| }  # scenario s { in 2025: listed.price }
      curve c from "parts/p|              # curve c from "parts/paid.csv"
      curve c from "parts/p|old.csv" { }  # curve c from "parts/paid.csv" { }
      """)
  void replacesTheWordBeingTyped(String text, String expected) {
    Completion first = desk.service.complete(desk.work, desk.type(text)).get(0);

    assertThat(Edit.apply(desk.service.text(desk.work), List.of(first.edit()))).isEqualTo("language 1\n" + expected);
  }

  @Test
  void anEmptyFileStartsWithItsLanguage() {
    desk.service.update(desk.work, "");

    assertThat(desk.service.complete(desk.work, 0)).extracting(Completion::label).containsExactly("language");
  }
}
