package org.orsastudio.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EquinoxTest {

  @Test
  void rendersSilentlyWithoutFontsOrDisplayInAForeignLocale(@TempDir Path root) throws Exception {
    Path work = Files.createDirectory(root.resolve("work"));
    Path home = Files.createDirectory(root.resolve("home"));
    Path temporary = Files.createDirectory(root.resolve("temporary"));
    Path console = root.resolve("console.txt");
    // Turkish has a comma for decimals and its own lower case of I
    ProcessBuilder builder = new ProcessBuilder(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1",
        "-Duser.language=tr", "-Duser.country=TR", "-Duser.home=" + home, "-Djava.io.tmpdir=" + temporary,
        "-cp", System.getProperty("java.class.path"), EquinoxRun.class.getName(), root.toString())
        .directory(work.toFile()).redirectErrorStream(true).redirectOutput(console.toFile());
    builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS"));
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().put("FONTCONFIG_FILE",
        Files.writeString(root.resolve("fonts.conf"), "<fontconfig></fontconfig>").toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
    }

    assertThat(console).content(UTF_8).isEmpty();
    assertThat(process.exitValue()).isZero();
    assertThat(work.toFile().list()).containsExactlyInAnyOrder("report.pdf", "report.html");
    assertThat(home).isEmptyDirectory();
    assertThat(temporary).isEmptyDirectory();
    for (String format : List.of("pdf", "html")) {
      assertThat(BirtReportRendererTest.text(work, format)).contains("Actif 5\u202F000,0", "≥ 100\u202F%");
    }
  }
}
