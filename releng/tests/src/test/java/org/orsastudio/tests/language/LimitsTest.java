package org.orsastudio.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.StudyFolder;

/** Each stated limit holds at its value, and past it the study is refused with the cause. */
class LimitsTest {

  private Path path;
  private StudyFolder folder;

  @BeforeEach
  void createFolder(@TempDir Path temporary) {
    path = temporary;
    folder = new StudyFolder(temporary);
  }

  private static String repeat(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private void assertLimit(int most, IntFunction<String> study, String cause) {
    assertThat(folder.run(study.apply(most)).at("assets", 0)).isEqualTo(1_500);
    assertThat(folder.errors(study.apply(most + 1))).singleElement().asString().contains(cause);
  }

  private static String payables(String value) {
    return Studies.INVESTOR + "company { payables = " + value + " }";
  }

  @Test
  void nesting() {
    // The block's own brace is the first level.
    assertLimit(99, depth -> payables("min(1, ".repeat(depth) + "1" + ")".repeat(depth)), "more than 100 deep");
    assertLimit(99, depth -> payables("+ ".repeat(depth) + "1"), "more than 100 deep");
    assertLimit(3, depth -> payables("1 following (".repeat(depth) + "1" + ")".repeat(depth)), "more than 3 deep");
  }

  @Test
  void lengths() {
    assertLimit(200, length -> Studies.INVESTOR + "assume " + "a".repeat(length) + " = 1", "at most 200 characters");
    assertLimit(20_000, length -> Studies.INVESTOR.replace("Test", "a".repeat(length)), "at most 20000 characters");
    assertLimit(100, years -> Studies.INVESTOR.replace("3 years", years + " years"), "from 1 to 100 years");
  }

  @Test
  void counts() {
    // The frame names a curve, a portfolio and two holdings.
    assertLimit(4_996, count -> Studies.INVESTOR + repeat(count, index -> "assume a" + index + " = 1\n"), "5000 names");
    assertLimit(200, count -> Studies.INVESTOR + "simulation { paths = 0 "
        + repeat(count, index -> "random r" + index + " moves listed.price : lognormal { sd = 1% }\n") + "}",
        "at most 200 random factors");
    assertThat(folder.errors(Studies.INVESTOR + "simulation { paths = 2_000_001 }")).singleElement().asString()
        .endsWith("at most 2000000");
  }

  @Test
  void imports() {
    assertLimit(50, depth -> {
      IntStream.range(0, depth).forEach(index ->
          folder.with(
              index + ".orsa", "language 1" + (index + 1 < depth ? " import \"" + (index + 1) + ".orsa\"" : "")));
      return "import \"0.orsa\" " + Studies.INVESTOR;
    }, "nested more than 50 deep");

    IntStream.range(0, 1_000).forEach(index -> folder.with(index + ".orsa", "language 1"));
    assertLimit(999, count -> repeat(count, index -> "import \"" + index + ".orsa\"\n") + Studies.INVESTOR,
        "at most 1000 files");
  }

  @Test
  void sizes() throws IOException {
    String megabyte = "language 1 //" + "x".repeat(1 << 20);
    folder.with("a.orsa", megabyte).with("b.orsa", megabyte).with("c.orsa", megabyte);
    assertThat(folder.errors("import \"a.orsa\" import \"b.orsa\" import \"c.orsa\" " + Studies.INVESTOR))
        .singleElement().asString().contains("of 2 MB in all");

    try (RandomAccessFile sparse = new RandomAccessFile(path.resolve("huge").toFile(), "rw")) {
      sparse.setLength(300L << 20);
    }
    assertThat(folder.errors("import \"huge\" " + Studies.INVESTOR)).singleElement().asString()
        .endsWith("it is larger than 2 MB");
    assertThat(folder.errors(Studies.INVESTOR + "curve c from \"huge\"")).singleElement().asString()
        .endsWith("it is larger than 256 MB");
  }

  /** It would need about 600 GB. */
  @Test
  void moreResultsThanTheHeapCanHoldAreRefusedAtOnce() {
    assertThat(folder.errors(Studies.FRAME.replace("3 years", "100 years")
        + "portfolio p {" + repeat(2_400, index -> "cash c" + index + " { value = 1 }") + "}"
        + repeat(2_400, index -> "scenario s" + index + " { }"))).singleElement().asString()
        .contains("2401 scenarios of", "at 101 dates need more memory than Java has");
  }

  @Test
  void aLongListOfArgumentsNeedsNoStack() {
    assertThat(folder.run(payables("max(" + "1, ".repeat(20_000) + "100)")).at("net_assets", 0)).isEqualTo(1_400);
  }

  @Test
  void aFloodOfBrokenLinksIsCutShort() {
    assertThat(folder.errors(Studies.INVESTOR + "scenario s extends " + repeat(5_000, index -> "p" + index + ", ")
        + "q { }")).hasSizeBetween(100, 101);
  }
}
