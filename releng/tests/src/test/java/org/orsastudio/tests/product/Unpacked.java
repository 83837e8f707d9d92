package org.orsastudio.tests.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.orsastudio.tests.StudyFolder;

/** The Linux archive as a user has it: unpacked once for all tests, in a folder with spaces and accents. */
final class Unpacked {

  static final Path ARCHIVES = StudyFolder.ROOT.resolve("releng/distribution/target");

  private static Path home;

  private Unpacked() {
  }

  static synchronized Path home() throws IOException, InterruptedException {
    if (home == null) {
      Path parent = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "unpacked");
      // The shell makes the accented name, which a Java started in the C locale could not.
      Orsa.await(new ProcessBuilder("sh", "-c", "f=$(printf 'Logiciels install\\303\\251s') && mkdir \"$f\""
          + " && tar -xzf \"$0\" -C \"$f\" && ln -s \"$f/orsa-studio\" home && ln -s \"$f/orsa-studio/orsa\" orsa",
          ARCHIVES.resolve("orsa-studio-linux-x86_64.tar.gz").toString()).directory(parent.toFile())).succeeded();
      home = parent.resolve("home");
    }
    return home;
  }

  /** Started through a link, on no more of Java than a plain runtime has. */
  static Orsa run(Path folder, String... arguments) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(Stream.concat(
        Stream.of(home().resolveSibling("orsa").toString()), Stream.of(arguments)).toList()).directory(folder.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("ORSA_JAVA_OPTIONS",
        "-Xmx1g --limit-modules=java.se,jdk.unsupported,jdk.localedata,jdk.charsets,jdk.zipfs,jdk.xml.dom");
    return Orsa.await(builder);
  }
}
