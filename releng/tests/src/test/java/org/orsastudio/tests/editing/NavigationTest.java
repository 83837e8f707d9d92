package org.orsastudio.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orsastudio.ide.OutlineItem;
import org.orsastudio.ide.Target;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Hover, definitions, the outline and colours. The bar is the cursor. */
class NavigationTest {

  private Desk desk;

  @BeforeEach
  void open(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private List<String> hover(String text) {
    return desk.service.hover(desk.work, desk.type(text)).orElseThrow().lines();
  }

  @Test
  void aDriverShowsItsUnitItsValuesAndItsSource() {
    assertThat(hover("scenario s { in 2025: motor.sev|erity rises 5% }")).contains(
        "Value: 1_000 in 2024, 1_100 in 2025, 1_210 in 2026, 1_331 in 2027", "Written: 1_000 growing inflation",
        "Source: parts" + File.separator + "book.orsa:8").anyMatch(line -> line.startsWith("Unit: an amount of money"));
  }

  @Test
  void theValueIsTheOneInForceEvenInABrokenFile() {
    assertThat(hover("override inflation = 4% per year\ncompany {\n  payables =\n}\nassume a = 2 * infl|ation"))
        .contains("Unit: a percentage per year", "Value: 4%", "Source: work.orsa:2");
    assertThat(hover("scenario s { in 2025: flat.sh|ift = 0 }")).contains("Value: 0%", "Source: the default");
  }

  @Test
  void aFitsEstimatesAreOfferedAndShown() {
    StringBuilder closes = new StringBuilder("date,close\n");
    for (int month = 0; month <= 60; month++) {
      closes.append(YearMonth.of(2019, 12).plusMonths(month).atEndOfMonth())
          .append(month % 2 == 0 ? ",100\n" : ",110\n");
    }
    new StudyFolder(desk.folder).with("index.csv", closes.toString());
    String fit = "assume index = fit gbm to \"index.csv\"\n";

    assertThat(desk.offers(fit + "assume a = index.sig|")).contains("index.sigma");
    // Monthly returns of ±ln 1.1 give a yearly deviation of √12 ln 1.1 = 33.0%, or 33.3% with Bessel's correction.
    assertThat(hover(fit + "assume a = index.sig|ma")).anyMatch(line -> line.matches("Value: (33\\.|0\\.33).*"))
        .anyMatch(line -> line.startsWith("Source: gbm fitted to 60 monthly returns"));
  }

  @Test
  void aRegimesParameterShowsItsStanding() {
    desk.service.update(desk.folder.resolve("study.orsa"), Desk.STUDY.replace("sbr", "solvency2"));

    // Article 174 of the Delegated Regulation sets the property shock at 25%.
    assertThat(hover("override scr.market.property.sh|ock = 30% source \"Board\""))
        .containsSubsequence("Value: 25%", "Value: 30%", "Source: Board (assumed), work.orsa:2")
        .anyMatch(line -> line.matches("Source: Delegated .*174.* \\(regulation\\), regimes/solvency2.orsa:\\d+"));
  }

  @Test
  void aFiguresValuesAreShownOnlyWhileTheyAreCurrent() {
    String text = "appetite { holding.listed.va|lue >= 0 in every year }";
    desk.type(text);
    assertThat(desk.errors()).isEmpty();
    assertThat(hover(text)).anyMatch(line -> line.startsWith("Value: 500 in 2024"));

    new StudyFolder(desk.folder).with("parts/paid.csv", Studies.TRIANGLE.replace("180", "190"));

    assertThat(hover(text)).contains("Unit: an amount of money").noneMatch(line -> line.startsWith("Value"));
  }

  @ParameterizedTest
  @CsvSource(delimiter = '#', textBlock = """
      assume a = infl|ation                              # book.orsa:2 inflation
      scenario s { in 2025: mo|tor.premium rises 5% }    # book.orsa:3 motor
      scenario s { in 2025: motor.prem|ium rises 5% }    # book.orsa:9 250
      scenario s { in 2025: fl|at shifts 1% }            # assets.orsa:2 flat
      scenario s extends cra|sh { }                      # study.orsa:8 crash
      needs { risk sha|res { loss = 1 } }                # study.orsa:9 shares
      action a when holding.lis|ted.value > 0 { dividend = 0 } # assets.orsa:5 listed
      import "orsa:scenarios/pan|demic"                  # pandemic.orsa:1
      curve c from "parts/pa|id.csv"                     # paid.csv:1
      """)
  void aDefinitionIsFoundInAnyFile(String text, String expected) {
    assertThat(desk.service.definition(desk.work, desk.type(text)).map(desk::shown).map(String::strip))
        .contains(expected);
  }

  @Test
  void aShippedRegimeOpensAsACopy() {
    Target target = desk.service.definition(desk.work, desk.type("regime own extends sb|r { }")).orElseThrow();

    assertThat(desk.shown(target)).matches("sbr.orsa:\\d+ sbr");
    assertThat(desk.service.shippedCopy("regimes/sbr.orsa")).contains(target.file());
  }

  @Test
  void theOutlineSurvivesFaults() {
    desk.type("""
        portfolio more {
          equity abroad "Foreign" { value = 3  growth = }
          cash
          cash till { value = 1 }

        scenario s { in 2025: till.interest = 0 }
        override dividend = 0
        """);

    List<OutlineItem> outline = desk.service.outline(desk.work);

    assertThat(outline).extracting(item -> item.keyword() + " " + desk.text(desk.work, item.nameSpan()))
        .containsExactly("portfolio more", "scenario s", "override dividend");
    assertThat(outline.get(0).children()).extracting(OutlineItem::name).containsExactly("abroad", "till");
    assertThat(outline.get(0).children().get(0).detail()).isEqualTo("Foreign");
    assertThat(outline.get(0).children().get(0).children()).extracting(OutlineItem::name).containsExactly("value");
  }

  @Test
  void aWordIsColouredByItsPart() {
    desk.type("book be\u0301 “T” : pets {\r\n  limit = 5% * risk // c\r\n}\r\noverride a = 1 from 2025-01-01 \"open");

    assertThat(desk.service.highlights(desk.work))
        .extracting(run -> run.style() + " " + desk.text(desk.work, run.span()))
        .startsWith("KEYWORD language", "NUMBER 1", "KEYWORD book", "DECLARATION be\u0301", "TEXT “T”", "KIND pets",
            "PARAMETER limit", "NUMBER 5%", "REFERENCE risk", "COMMENT // c", "KEYWORD override")
        .endsWith("KEYWORD from", "NUMBER 2025-01-01", "TEXT \"open");
  }
}
