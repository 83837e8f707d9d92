package org.orsastudio.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;

/** Whatever happens to a file, the reader gives a table or a diagnostic. The seed makes a failure repeatable. */
class MutatedTableTest {

  private static final int MUTANTS = Integer.getInteger("orsa.mutants", 4_000);
  private static final List<String> PIECES =
      List.of("\"", ",", ";", "\t", "\r", "\n", " ", "\u00A0", "%", "(", ")", "-",
      "e", "E999", "9999999999999999999999", "Total", "\0", "\uFEFF", "é", "€", "/", ".", "<", ">", "'", "&", ":", "!");
  private static final String CSV = """
      Export du 23 août 2023
      "Émetteur";Échéance;Taux (%);Nominal
      "État; Maroc";31/12/2030;2,97;1 200,50 €
      Banque;1er janv. 2031;3,10;(300,00 €)
      Total;;;900,50 €
      """;

  @Test
  void textFiles() {
    SplittableRandom random = new SplittableRandom(1);
    List<Charset> encodings = List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, Charset.forName("windows-1252"));
    long read = IntStream.range(0, MUTANTS).filter(mutant -> isRead(
        damage(mutate(CSV, random).getBytes(encodings.get(mutant % 3)), random), TableOptions.DEFAULT)).count();

    assertThat(read).as("both outcomes occur").isBetween(1L, MUTANTS - 1L);
  }

  @Test
  void workbooks() throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    List<TableOptions> options = List.of(TableOptions.DEFAULT.with("sheet", "One"),
        TableOptions.DEFAULT.with("range", "Paid"), TableOptions.DEFAULT.with("range", "Claims"));
    int read = 0;
    for (int mutant = 0; mutant < MUTANTS / 4; mutant++) {
      Map<String, String> parts = Workbooks.parts(false, Workbooks.HEADER
          + Workbooks.row(4, "s='2'><v>45161</v>") + Workbooks.row(5, "s='1'><f>A1</f><v>0.5</v>"), "");
      String part = List.copyOf(parts.keySet()).get(random.nextInt(parts.size()));
      parts.put(part, mutate(parts.get(part), random));
      read += isRead(damage(Workbooks.zip(parts), random), options.get(mutant % 3)) ? 1 : 0;
    }

    assertThat(read).as("both outcomes occur").isBetween(1, MUTANTS / 4 - 1);
  }

  private static String mutate(String text, SplittableRandom random) {
    StringBuilder mutant = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int start = random.nextInt(mutant.length());
      int end = Math.min(mutant.length(), start + random.nextInt(6));
      mutant.replace(start, end, random.nextInt(4) == 0
          ? mutant.substring(start, end).repeat(random.nextInt(40)) : PIECES.get(random.nextInt(PIECES.size())));
    }
    return mutant.toString();
  }

  /** One file in five also has a wrong byte, and one in five is cut short. */
  private static byte[] damage(byte[] content, SplittableRandom random) {
    int draw = random.nextInt(5);
    if (draw == 0) {
      content[random.nextInt(content.length)] = (byte) random.nextInt(256);
    }
    return draw == 1 ? Arrays.copyOf(content, random.nextInt(content.length)) : content;
  }

  private static boolean isRead(byte[] content, TableOptions options) {
    try {
      Table table = TableReader.read(content, "mutant", options);
      Diagnostics refusals = new Diagnostics();
      for (Row row : table.rows()) {
        for (Column column : table.columns()) {
          refusals.check(() -> assertThat(row.number(column)).isFinite());
          refusals.check(() -> assertThat(row.rate(column)).isStrictlyBetween(-1.0, 1.0));
          refusals.check(() -> row.date(column));
        }
      }
      return true;
    } catch (InputException refusal) {
      assertThat(refusal.diagnostics()).isNotEmpty()
          .allMatch(diagnostic -> diagnostic.location().file().startsWith("mutant"));
      return false;
    }
  }
}
