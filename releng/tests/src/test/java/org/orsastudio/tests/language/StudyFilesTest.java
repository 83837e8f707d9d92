package org.orsastudio.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orsastudio.tests.Outcome;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** A study gives the same result however it was saved or typed. */
class StudyFilesTest {

  /** Payables of 2 × 150 against assets of 1,500 leave 1,200. */
  private static final String CLEAN = "language 1\nimport \"données/dépôts.orsa\"\n"
      + Studies.INVESTOR.replace("Test", "Société d’été") + "// Noël\ncompany {\n  payables = 2 * dépôts - 0\n}\n";

  private Path path;
  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path temporary) {
    path = temporary;
    folder = new StudyFolder(temporary);
  }

  static Stream<Object[]> variants() {
    Stream<Object[]> encodings = Stream.of("UTF-8", "x-UTF-16LE-BOM", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252")
        .map(name -> new Object[] {name, CLEAN.getBytes(Charset.forName(name))});
    Stream<Object[]> typings = Stream.of("\uFEFF" + CLEAN, CLEAN.replace("\n", "\r\n"), CLEAN.replace("\n", "\r"),
        Normalizer.normalize(CLEAN, Normalizer.Form.NFD), CLEAN.replaceAll("\"(.*?)\"", "“$1”"),
        CLEAN.replaceAll("\"(.*?)\"", "«\u00A0$1\u00A0»"), CLEAN.replaceAll("\"(.*?)\"", "„$1“"),
        CLEAN.replace(" = ", "\u00A0=\u202F").replace("0%", "0\u2009%").replace("language ", "language\u00A0"),
        CLEAN.replace(" - ", " \u2212 "), CLEAN.replace("-12-", "\u201312\u2011"),
        CLEAN.replace("payables", "pay\u00ADables\u200B") + "\u001A")
        .map(text -> new Object[] {text, text.getBytes(StandardCharsets.UTF_8)});
    return Stream.concat(encodings, typings);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("variants")
  void readsAsTheCleanFile(String variant, byte[] content) throws IOException {
    folder.with("données/dépôts.orsa", "language 1 assume dépôts = 150");
    Files.write(path.resolve("study.orsa"), content);

    Outcome outcome = folder.run(path.resolve("study.orsa"));

    assertThat(outcome.at("net_assets", 0)).as(variant).isEqualTo(1_200);
    assertThat(outcome.results().title()).isEqualTo("Société d’été");
  }

  @Test
  void findsAFileWhoseAccentsAreDecomposedOnTheDisk() {
    folder.with(Normalizer.normalize("données/dépôts.orsa", Normalizer.Form.NFD), "language 1 assume dépôts = 150")
        .with("study.orsa", CLEAN);

    assertThat(folder.run(path.resolve("study.orsa")).at("net_assets", 0)).isEqualTo(1_200);
  }

  @Test
  void quotedTextKeepsItsOwnTypography() {
    String title = "L’« été »\u00A0: “a” \u2212 b";

    assertThat(folder.run(Studies.INVESTOR.replace("Test", title)).results().title()).isEqualTo(title);
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\u00A0", "\u202F", "\u2009", "\u2007"})
  void thousandsPartedByASpaceAreNeverReadInPart(String space) {
    assertThat(folder.errors(Studies.INVESTOR + "company { payables = 1" + space + "000 }")).singleElement().asString()
        .startsWith("study.orsa:2:24: ").contains("thousands take an underscore");
  }
}
