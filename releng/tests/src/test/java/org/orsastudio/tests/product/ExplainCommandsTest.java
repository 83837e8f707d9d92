package org.orsastudio.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.Studies;
import org.orsastudio.tests.explain.Runs;

/** The two commands that read saved runs, in the built product. */
class ExplainCommandsTest {

  @TempDir
  Path folder;

  @Test
  void aSavedRunIsExplainedAndComparedAfterItsStudyIsGone() throws IOException, InterruptedException {
    new Runs(folder).save("first", "language 1 " + Studies.INVESTOR);
    Orsa.run(folder, "run", "study.orsa", "--report", "none", "--out", "second", "--set", "bank.value=1200");
    Files.delete(folder.resolve("study.orsa"));

    Orsa explained = Orsa.run(folder, "explain", "second", "assets.cash", "--depth", "all");
    Orsa compared = Orsa.run(folder, "diff", "first", "second", "--figure", "net_assets");

    assertThat(explained.status() + compared.status()).as(explained.err() + compared.err()).isZero();
    assertThat(explained.out()).contains("1,200  Cash [assets.cash]", "--set bank.value=1200  1200");
    assertThat(compared.out().replaceAll(" +", " ")).contains(
        "bank.value (setting, --set)\n - 1000\n + 1200", "First run 1,500.00", "bank.value +200.00", "Remainder 0.00");
  }
}
