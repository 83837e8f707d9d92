package org.orsastudio.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.load.PlainText;
import org.orsastudio.dsl.syntax.Language;
import org.orsastudio.dsl.syntax.Token;
import org.orsastudio.ide.Edit;
import org.orsastudio.ide.EditingService;
import org.orsastudio.ide.Highlight;
import org.orsastudio.ide.RefusedEdit;
import org.orsastudio.ide.Span;
import org.orsastudio.ide.grammar.Recovery;
import org.orsastudio.tests.StudyFolder;

/**
 * Whatever is typed, every service answers, and within the text. The variables {@code ORSA_MUTANTS} and
 * {@code ORSA_SEED} make a longer or another run.
 */
class EditingMutationTest {

  static final int MUTANTS = Integer.parseInt(System.getenv().getOrDefault("ORSA_MUTANTS", "12"));
  static final long SEED = Long.parseLong(System.getenv().getOrDefault("ORSA_SEED", "1"));

  private static final String TEXT = """
      language 1
      import "orsa:scenarios/rates_up"
      /* Every sort
         of declaration. */
      currency EUR { rate = 10 }
      assume hausse_é "Rise" = [2%, 3%, 4%] per year // by year
      assume reserves = fit mack to triangle "long.csv" with (decimal "point")
      book home : non_life {
        segment = other_motor  paid = triangle "parts/paid.csv"  contracts = 100
        frequency = 20% per year
        premium   = 2 growing hausse_é
        severity  = lognormal(mean 9, sd 3)
        catastrophe.loss = -(-40)
      }
      scenario worse extends crash {
        regime at 2020-01-01
        from 2025 to 2026: flat shifts +1%
        in year 1: every equity.price falls 3%
      }
      action cut when solvency_ratio < 900% or book.home.loss_ratio > 0 for 2 years { dividend = min(0%, 1%) }
      override scr.market.correlation[equity, spread] = 0.5 source "Board"
      regime own extends sbr {
        source board "Board" status assumed
        module scr { module bscr { correlation = grid (a, b) { a: 1, 0  b: 0, 1 } source board } }
      }
      simulation {
        paths = 2
        random f moves listed.price, home.outstanding : lognormal { sd = 5% }
        random g moves home.premium : lognormal { sd = 1% }
        correlation[f, g] = 0.1
      }
      appetite { "Safe": solvency_ratio >= 120% in every year with probability 80% }
      sensitivity s of result in 2026 { move home.premium by 5% from 2026 }
      analysis shares : allocation { }
      needs { measure = tvar  risk shares { loss = 30 } }
      report { colour = "#112233" }
      """;
  private static final String LONG_TRIANGLE = """
      origin,1,2,3,4,5
      2020,100,150,170,180,183
      2021,110,160,185,192,
      2022,90,140,155,,
      2023,105,162,,,
      2024,120,,,,
      """;
  private static final List<String> STRAYS = List.of("{", "}", "(", ")", "[", "]", "\"", "/*", "//", "\n", "\r\n", "\r",
      ".", ",", ":", "=", "-", "%", "«", "»", "“", "\u00A0", "\u0301", "\uFEFF", "\uD83D", "📉", "\0", "99999999999",
          "'");

  /** Cuts, repeats, moves or inserts a little text, or stops short as one does while typing. */
  static String mutate(String text, Random random) {
    int start = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 30));
    List<Token> tokens = Language.tokens(text + "\nx");
    Token token = tokens.get(random.nextInt(tokens.size()));
    String other = tokens.get(random.nextInt(tokens.size())).text();
    return switch (random.nextInt(7)) {
      case 0 -> text.substring(0, start) + text.substring(end);
      case 1 -> text.substring(0, end) + text.substring(start);
      case 2 -> text.substring(0, start) + STRAYS.get(random.nextInt(STRAYS.size())) + text.substring(start);
      case 3 -> text.substring(0, start) + " " + other + " " + text.substring(start);
      case 4 -> text.substring(0, start);
      default -> token.end() > text.length() ? text
          : text.substring(0, token.start()) + other + text.substring(token.end());
    };
  }

  @Test
  void everyServiceAnswersOnEveryMutant(@TempDir Path folder) {
    Desk desk = new Desk(folder);
    new StudyFolder(folder).with("long.csv", LONG_TRIANGLE);
    desk.service.update(desk.work, TEXT);
    assertThat(desk.errors()).isEmpty();
    Map<Path, String> files = Map.of(desk.work, TEXT, folder.resolve("study.orsa"), Desk.STUDY,
        folder.resolve("assets.orsa"), Desk.ASSETS);
    Random random = new Random(SEED);
    for (int trial = 0; trial < MUTANTS; trial++) {
      files.forEach(desk.service::update);
      Path file = trial % 4 > 0 ? desk.work : folder.resolve(trial % 8 > 0 ? "study.orsa" : "assets.orsa");
      String text = desk.service.text(file);
      for (int changes = random.nextInt(3); changes >= 0; changes--) {
        text = mutate(text, random);
      }
      int offset = random.nextInt(text.length() + 1);
      desk.service.update(file, text);
      try {
        use(desk, file, offset);
      } catch (RuntimeException | AssertionError fault) {
        throw new AssertionError("at " + offset + " of:\n" + text, fault);
      }
    }
  }

  /** Reading a span's text throws if it is out of bounds. */
  private static void use(Desk desk, Path file, int offset) {
    EditingService service = desk.service;
    String text = service.text(file);
    List<Edit> coloured = service.highlights(file).stream().map(Highlight::span)
        .map((Span span) -> new Edit(span, desk.text(file, span))).toList();
    assertThat(Edit.apply(text, coloured)).isEqualTo(text);
    service.outline(file).forEach(item -> assertThat(desk.text(file, item.span())).contains(
        desk.text(file, item.nameSpan())));
    service.problems(file).forEach((found, problems) -> problems.forEach(problem -> desk.text(found, problem.span())));
    service.complete(file, offset).forEach(offer -> desk.text(file, offer.edit().span()));
    service.hover(file, offset).ifPresent(hover -> assertThat(desk.text(file, hover.span())).isNotBlank());
    service.definition(file, offset).ifPresent(desk::shown);
    try {
      service.update(file, Edit.apply(text, service.format(file)));
      assertThat(words(service.text(file))).isEqualTo(words(text));
      assertThat(service.format(file)).isEmpty();
      desk.apply(service.rename(file, Math.min(offset, service.text(file).length()), "renamed"));
      assertThat(desk.errors()).isEmpty();
    } catch (RefusedEdit refusal) {
      assertThat(refusal.reason()).isNotBlank();
    }
  }

  private static List<String> words(String typed) {
    return Language.tokens(new PlainText(typed).text()).stream().map(Token::text).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "- ", "inflation + "})
  void endlessNestingIsOnlyAnError(String step, @TempDir Path folder) {
    Desk desk = new Desk(folder);

    use(desk, desk.work, desk.type("assume a = " + step.repeat(1_000) + "infl|ation"));

    assertThat(desk.errors()).singleElement().asString().contains("nested");
  }

  @Test
  void whatIsMendedAlwaysParses() {
    Random random = new Random(SEED);
    for (int trial = 0; trial < 6 * MUTANTS; trial++) {
      String text = new PlainText("language 1 " + mutate(mutate(TEXT.substring(11), random), random)).text();

      String mended = Recovery.mend(text);

      assertThat(mended).as(text).startsWith("language 1");
      assertThat(Language.parse(mended).getSyntaxErrors()).as(text)
          .allMatch(error -> error.getSyntaxErrorMessage().getMessage().contains("' is not a "));
    }
  }

  @Test
  void anyBytesGiveAResultOrADiagnostic(@TempDir Path folder) throws IOException {
    Desk desk = new Desk(folder);
    StudyFolder study = new StudyFolder(folder).with("long.csv", LONG_TRIANGLE);
    List<Charset> charsets = List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1);
    Random random = new Random(SEED);
    int refused = 0;
    for (int trial = 0; trial < 4 * MUTANTS; trial++) {
      byte[] bytes = mutate(TEXT, random).getBytes(charsets.get(trial % charsets.size()));
      if (trial % 4 == 0 && bytes.length > 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Files.write(desk.work, bytes);
      try {
        study.run(folder.resolve("study.orsa"));
      } catch (InputException refusal) {
        refused++;
      } catch (RuntimeException fault) {
        throw new AssertionError(new String(bytes, charsets.get(trial % charsets.size())), fault);
      }
    }
    assertThat(refused).isBetween(2 * MUTANTS, 4 * MUTANTS - 1);
  }
}
