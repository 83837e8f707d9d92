package org.orsastudio.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.StudyFolder;

/** The archives that the build makes. Only the Linux one can be run here. */
class ArchivesTest {

  @Test
  void theLinuxArchiveRunsWithoutWritingToItself(@TempDir Path work) throws IOException, InterruptedException {
    Path home = Unpacked.home();
    Map<Path, Long> before = lastModified(home);
    shell("chmod -R a-w \"$0/\"", home);
    try {
      Unpacked.run(work, "new", "my study", "--template", "health").succeeded();
      Unpacked.run(work, "run", "my study", "--paths", "200", "--report", "pdf").succeeded();
    } finally {
      shell("chmod -R u+w \"$0/\"", home);
    }

    assertThat(Orsa.pdfText(work.resolve("my study/out/report.pdf"))).contains("Solvency capital requirement");
    assertThat(work.resolve("my study/out/results.json")).isNotEmptyFile();
    // Permissions do not stop the administrator, so look for writes as well.
    assertThat(lastModified(home)).isEqualTo(before);
  }

  @Test
  void theOtherArchivesHoldTheirSystemsToolkitAndScript() throws IOException, InterruptedException {
    assertThat(entries("orsa-studio-windows-x86_64.zip"))
        .contains("orsa-studio/orsa.cmd", "orsa-studio/configuration/config.ini")
        .anyMatch(name -> name.contains("swt.win32.win32.x86_64")).noneMatch(name -> name.contains("swt.gtk"));
    assertThat(shell("tar -tzf \"$0\"", Unpacked.ARCHIVES.resolve("orsa-studio-macos-aarch64.tar.gz")).lines())
        .contains("orsa-studio/orsa", "orsa-studio/configuration/config.ini")
        .anyMatch(name -> name.contains("swt.cocoa.macosx.aarch64")).noneMatch(name -> name.contains("swt.gtk"));
  }

  @Test
  void theUpdateSiteHoldsEveryFeature() throws IOException {
    List<String> entries = entries("orsa-studio-update-site.zip");

    assertThat(entries).contains("content.jar", "artifacts.jar");
    assertThat(List.of("core", "engines", "reporting", "workbench")).allMatch(
        feature -> entries.stream().anyMatch(name -> name.startsWith("features/org.orsastudio.feature." + feature)));
  }

  @Test
  void everyLibraryHasItsLicenceListed() throws IOException {
    List<String> listed = Pattern.compile("`([\\w.-]+)`")
        .matcher(Files.readString(StudyFolder.ROOT.resolve("docs/licences.md"))).results()
        .map(match -> match.group(1)).toList();

    assertThat(entries("orsa-studio-windows-x86_64.zip").stream()
        .filter(name -> name.matches("orsa-studio/plugins/([^/]+/?|.*\\.jar)"))
        .map(name -> Path.of(name).getFileName().toString()).filter(name -> !name.startsWith("org.orsastudio.")))
        .isNotEmpty().allMatch(name -> listed.stream().anyMatch(name::startsWith), "is in docs/licences.md");
  }

  private static String shell(String script, Path argument) throws IOException, InterruptedException {
    return Orsa.await(new ProcessBuilder("sh", "-c", script, argument.toString())).succeeded().out();
  }

  private static List<String> entries(String archive) throws IOException {
    try (ZipFile zip = new ZipFile(Unpacked.ARCHIVES.resolve(archive).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private static Map<Path, Long> lastModified(Path home) throws IOException {
    try (Stream<Path> files = Files.walk(home.resolve("."))) {
      return files.collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
  }
}
