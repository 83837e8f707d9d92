package org.orsastudio.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.orsastudio.dsl.syntax.Language;
import org.orsastudio.dsl.syntax.Token;
import org.orsastudio.ide.Edit;
import org.orsastudio.ide.EditingService;
import org.orsastudio.ide.RefusedEdit;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.StudyFolder;

/** Formatting changes white space alone, and a second time changes nothing. */
class FormatTest {

  private static final Path FILE = Path.of("absent", "file.orsa");

  private final EditingService service = new EditingService(Plugins.catalog());

  private String format(String text) throws RefusedEdit {
    service.update(FILE, text);
    return Edit.apply(text, service.format(FILE));
  }

  @Test
  void laysOutAnUntidyFile() throws RefusedEdit {
    assertThat(format("""


           language   1
        study "A  b"{valuation 2024-12-31   horizon   5 years}



        book  motor:non_life{

        // Kept.
              paid=triangle"a.csv"with( sheet "S" )
        severity=lognormal ( mean 1 , sd=- 2 )growing 3 %per year   // Kept too.
        limit = [ 2025 : 1 ,
        2026:2 ]
         catastrophe.loss = 1+
           2*( 3 /* in */- x.y )

          }
        scenario s{in 2025 :a shifts + 1bp in 2026:a=1}
        regime r{module m{
        c [a,b]=1
        source "S"
        d=grid(a,b){
         9:  1,   2
        10:  1,   2    11: 1, 2
        }source "T"
        }}""")).isEqualTo("""
        language 1
        study "A  b" { valuation 2024-12-31  horizon 5 years }

        book motor : non_life {
          // Kept.
          paid             = triangle "a.csv" with (sheet "S")
          severity         = lognormal(mean 1, sd = -2) growing 3% per year   // Kept too.
          limit            = [2025: 1,
            2026: 2]
          catastrophe.loss = 1 +
            2 * (3 /* in */ - x.y)
        }
        scenario s { in 2025: a shifts +1bp  in 2026: a = 1 }
        regime r { module m {
          c[a, b] = 1
            source "S"
          d = grid (a, b) {
             9:  1,   2
            10:  1,   2    11: 1, 2
          } source "T"
        } }
        """);
  }

  @Test
  void keepsLineEndingsQuotesAndAccentsAsTyped() throws RefusedEdit {
    assertThat(format("language 1\r\nassume\u00A0 e\u0301 «\u00A0T\u00A0»=1 // é\r\n\r\n\r\n"))
        .isEqualTo("language 1\r\nassume e\u0301 «\u00A0T\u00A0» = 1 // é\r\n");
  }

  @Test
  void refusesAFileThatDoesNotParse() {
    assertThatThrownBy(() -> format("language 1 company {")).isInstanceOf(RefusedEdit.class);
  }

  @Test
  void everyExampleAndRegimeKeepsItsTokensHoweverItWasSpaced() throws IOException, RefusedEdit {
    List<Path> files = new ArrayList<>();
    for (String folder : List.of("examples", "bundles/org.orsastudio.capital/src/main/resources")) {
      try (Stream<Path> all = Files.walk(StudyFolder.ROOT.resolve(folder))) {
        all.filter(file -> file.toString().endsWith(".orsa") && Files.isRegularFile(file)).sorted().forEach(files::add);
      }
    }
    assertThat(files).hasSizeGreaterThan(15);
    Random random = new Random(1);
    for (Path file : files) {
      String untidy = respaced(Files.readString(file), random);

      String once = format(untidy);

      assertThat(tokens(once)).as(file.toString()).isEqualTo(tokens(Files.readString(file)));
      assertThat(format(once)).as(file.toString()).isEqualTo(once);
    }
  }

  private static String respaced(String text, Random random) {
    StringBuilder respaced = new StringBuilder();
    int end = 0;
    for (Token token : Language.tokens(text)) {
      String gap = text.substring(end, token.start());
      respaced.append(gap)
          .append(gap.isEmpty() ? "" : List.of("", "", "\n", "\n\n\t", " /* c */ ", "  ").get(random.nextInt(6)));
      respaced.append(token.text());
      end = token.end();
    }
    return respaced.toString();
  }

  private static List<String> tokens(String text) {
    return Language.tokens(text).stream().map(Token::text).filter(token -> !token.equals("/* c */")).toList();
  }
}
