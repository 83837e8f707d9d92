package org.orsastudio.tests.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.orsastudio.api.results.Results;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.StudyFolder;

/** A study gives the same figures however its triangle, bonds, curve and price series were saved. */
class SavedFilesTest {

  private static final String STUDY = """
      language 1
      study "Files" { valuation 2024-12-31  horizon 2 years  currency MAD  regime sbr }
      company { tax_rate = 35% }
      curve market from "treasury.csv"
      assume shares = fit gbm to "equity-index.csv"
      portfolio investments {
        bonds corporate from "corporate-bonds.csv"
        equity listed { value = 900m }
        cash bank { value = 50m  rating = A }
      }
      override scr.market.equity.shock[listed] = shares.shock
      book motor : non_life {
        segment = motor_liability  paid = triangle "property-damage.csv"
        contracts = 410_000  frequency = 11% per year  severity = 9.5k  premium = 1_470
      }
      """;
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Map<String, String> FRENCH = Map.of("origin", "Année de survenance", "issuer", "ÉMETTEUR",
      "issuer_type", "Type d'émetteur", "maturity", "Échéance", "market_value", "Valeur de marché", "close", "Clôture",
      "maturity_date", "Date d'échéance", "value_date", "Date de valeur", "rate", "Taux", "rating", "Notation");

  private static Map<String, Double> clean;

  @BeforeAll
  static void runTheCleanFiles(@TempDir Path folder) throws IOException {
    clean = figures(folder, STUDY, csv(sheet -> sheet));
  }

  static Stream<Named<Function<Sheet, byte[]>>> forms() {
    return Stream.of(
        named("byte-order mark, CRLF", sheet -> ("\uFEFF" + sheet.text(",", "\r\n")).getBytes(UTF_8)),
        named("UTF-16, tabs", sheet -> ("\uFEFF" + sheet.text("\t", "\r\n")).getBytes(UTF_16LE)),
        named("UTF-16 big-endian, CR", sheet -> sheet.text(",", "\r").getBytes(UTF_16)),
        named("French Excel", sheet -> sheet.headers(header -> FRENCH.getOrDefault(header, header))
            .numbers(number -> french(number, "\u00A0")).dates(formatted("dd/MM/yyyy")).text(";", "\r\n")
            .getBytes(WINDOWS)),
        named("narrow spaces, quoted", csv(sheet -> sheet.numbers(number -> french(number, "\u202F")))),
        named("plain spaces, currency", csv(sheet -> sheet.numbers(
            number -> french(number, " ") + (number.endsWith("%") ? "" : " MAD")))),
        named("commas for thousands", csv(sheet -> sheet.numbers(number -> grouped(number, ",")))),
        named("French month names", csv(sheet -> sheet.dates(formatted("d MMMM yyyy")))),
        named("short French month names", csv(sheet -> sheet.dates(formatted("dd-MMM-yyyy")))),
        named("a series by named month", csv(
            sheet -> sheet.header().contains("close") ? sheet.dates(formatted("MMM yyyy")) : sheet)),
        named("Excel's day numbers", csv(sheet -> sheet.dates(
            date -> Long.toString(ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), date))))),
        named("newest first", csv(Sheet::reversed)),
        named("upper-case headers", csv(sheet -> sheet.headers(header -> header.toUpperCase(Locale.ROOT)))),
        named("title and blank rows",
            sheet -> ("Export du 31/12/2024\n\n" + sheet.text(";", "\n;;\n")).getBytes(UTF_8)),
        named("totals and a comment", csv(sheet -> sheet.withColumn("Comment", "checked").totalled("nominal")
            .totalled("1"))),
        named("long, from 0", csv(sheet -> sheet.lengthened(period -> period - 1))),
        named("long, from 1, shuffled", csv(sheet -> sheet.lengthened(period -> period).reversed())),
        named("long, in months", csv(sheet -> sheet.lengthened(period -> 12 * period))),
        named("wide, in months", csv(sheet -> sheet.headers(
            header -> header.matches("\\d+") ? Integer.toString(12 * Integer.parseInt(header)) : header))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void theFormChangesNoFigure(Function<Sheet, byte[]> form, @TempDir Path folder) throws IOException {
    assertSame(figures(folder, STUDY, form));
  }

  @Test
  void anIncrementalTriangleIsDeclared(@TempDir Path folder) throws IOException {
    assertSame(figures(folder, STUDY.replace("= triangle", "= incremental triangle"), csv(Sheet::incremental)));
  }

  @ParameterizedTest
  @CsvSource({"tr-TR, Pacific/Kiritimati", "ar-EG, Pacific/Pago_Pago", "fr-MA, Africa/Casablanca"})
  void theMachineChangesNoFigure(String language, String zone, @TempDir Path folder) throws IOException {
    Locale usualLocale = Locale.getDefault();
    TimeZone usualZone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      TimeZone.setDefault(TimeZone.getTimeZone(zone));
      assertThat(figures(folder, STUDY, csv(sheet -> sheet.headers(header -> header.toUpperCase(Locale.ROOT)))))
          .isEqualTo(clean);
    } finally {
      Locale.setDefault(usualLocale);
      TimeZone.setDefault(usualZone);
    }
  }

  @Test
  void everyFaultOfEveryFileIsReportedAtOnce(@TempDir Path folder) throws IOException {
    figures(folder, STUDY, csv(sheet -> sheet));
    StudyFolder study = new StudyFolder(folder)
        .with("property-damage.csv", "origin,development,cumulative\n2022,1,100\n2022,2,1 00\n2023,1,n/a\n2024,1,90\n")
        .with("corporate-bonds.csv", """
            id,issuer,issuer_type,rating,nominal,coupon,maturity,market_value
            A,Bank,corporate,AAAA,100,3%,2030-02-30,100
            A,Bank,corporate,A,12k,3%,2030-01-01,100
            """);

    assertThat(study.errors(() -> study.run(folder.resolve("study.orsa"))).stream().map(error -> error.split(" ")[0]))
        .containsExactlyInAnyOrder("property-damage.csv:3:3:", "property-damage.csv:4:3:", "corporate-bonds.csv:2:4:",
            "corporate-bonds.csv:2:7:", "corporate-bonds.csv:3:1:", "corporate-bonds.csv:3:5:");
  }

  /** Rows in another order are added in another order. */
  private static void assertSame(Map<String, Double> figures) {
    assertThat(figures.keySet()).isNotEmpty().isEqualTo(clean.keySet());
    clean.forEach((name, value) ->
        assertThat(figures.get(name)).as(name).isCloseTo(value, within(1e-5 + 1e-11 * Math.abs(value))));
  }

  private static Map<String, Double> figures(Path folder, String study, Function<Sheet, byte[]> form)
      throws IOException {
    for (String file : List.of("treasury.csv", "equity-index.csv", "corporate-bonds.csv", "property-damage.csv")) {
      Files.write(folder.resolve(file),
          form.apply(Sheet.parse(Files.readString(StudyFolder.ROOT.resolve("examples/motor/data").resolve(file)))));
    }
    Outcome outcome = new StudyFolder(folder).with("study.orsa", study).run(folder.resolve("study.orsa"));
    Map<String, Double> figures = new TreeMap<>();
    outcome.results().definitions().forEach(figure -> IntStream.rangeClosed(0, 2).forEach(year -> outcome
        .scenario(Results.CENTRAL).value(figure.name(), year)
        .ifPresent(value -> figures.put(figure.name() + " in " + year, value))));
    return figures;
  }

  private static Function<Sheet, byte[]> csv(UnaryOperator<Sheet> change) {
    return sheet -> change.apply(sheet).text(",", "\n").getBytes(UTF_8);
  }

  private static Function<LocalDate, String> formatted(String pattern) {
    return DateTimeFormatter.ofPattern(pattern, Locale.FRENCH)::format;
  }

  private static String french(String number, String space) {
    return grouped(number, space).replace('.', ',').replace("%", space + "%");
  }

  private static String grouped(String number, String separator) {
    String[] parts = number.split("(?=\\.)", 2);
    return parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", separator) + (parts.length > 1 ? parts[1] : "");
  }
}
