package org.orsastudio.tests.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.orsastudio.tests.StudyFolder;

/** Builds {@code examples/plugin} on its own against the archive's API, and uses it in the unpacked product. */
class SamplePluginTest {

  private static final String JAR = "org.example.cyber-1.0.0.jar";

  @TempDir
  static Path work;
  private static Path built;
  private static String study;

  @BeforeAll
  static void buildThePlugin() throws IOException, InterruptedException {
    Path source = Unpacked.home().resolve("examples/plugin");
    Orsa.await(new ProcessBuilder("cp", "-R", source.toString(), work.toString())).succeeded();
    // A repository of its own, so that the API can come from nowhere but the archive.
    Orsa.await(new ProcessBuilder("bash", StudyFolder.ROOT.resolve("mvnw").toString(), "-B", "-q", "package",
        "-Dorsa.home=" + Unpacked.home(), "-Dmaven.repo.local=" + work.resolve("repository"),
        "-Dmaven.repo.local.tail=" + System.getProperty("localRepository", "~/.m2/repository"))
        .directory(work.resolve("plugin").toFile())).succeeded();
    built = work.resolve("plugin/target");
    study = work.resolve("plugin/study.orsa").toString();
  }

  @Test
  void itsModuleJoinsTheCapitalTreeAndItsSectionTheReport() throws IOException, InterruptedException {
    Orsa run = Unpacked.run(work, "run", study, "--plugins", built.toString(), "--report", "pdf", "--lang", "fr",
        "--json").succeeded();

    // 5,000 × (0.1 / -ln 0.995)^(1 / 1.2) = 60,569.64 records at 60, and 1% of 120m.
    assertThat(run.figure("central", 0, "scr.cyber")).isCloseTo(60_569.64 * 60 + 1.2e6, within(1.0));
    assertThat(run.figure("central", 2, "scr")).isCloseTo(
        Stream.of("bscr", "scr.operational", "scr.lac_deferred_taxes", "scr.cyber")
            .mapToDouble(part -> run.figure("central", 2, part)).sum(), within(0.01));
    assertThat(run.json().getAsJsonObject("manifest").getAsJsonArray("plugins").get(0).getAsJsonObject().get("sha256")
        .getAsString()).hasSize(64);
    assertThat(Orsa.pdfText(work.resolve("plugin/out/report.pdf"))).contains("Risque cyber", "Fuite de données");
  }

  @Test
  void inDropinsItsParametersAreChecked() throws IOException, InterruptedException {
    Path misspelt = Files.writeString(work.resolve("misspelt.orsa"),
        Files.readString(Path.of(study)).replace("tail_index ", "tail_indx "));
    Path dropped = Files.copy(built.resolve(JAR), Unpacked.home().resolve("dropins").resolve(JAR));
    try {
      Orsa check = Unpacked.run(work, "check", misspelt.toString());

      assertThat(check.status()).isEqualTo(2);
      assertThat(check.err()).contains("misspelt.orsa:17:7: error:", "did you mean 'tail_index'");
    } finally {
      Files.delete(dropped);
    }
  }

  @Test
  void withoutItTheMissingKindIsNamed() throws IOException, InterruptedException {
    Orsa check = Unpacked.run(work, "check", study);

    assertThat(check.status()).isEqualTo(2);
    assertThat(check.err()).contains("study.orsa:14:", "no installed plug-in offers", "'cyber'");
  }

  @Test
  void faultyBundlesAreNamedWithTheirReasons(@TempDir Path folder) throws IOException, InterruptedException {
    Files.copy(built.resolve(JAR), folder.resolve("a.jar"));
    Files.writeString(folder.resolve("damaged.jar"), "not an archive");
    bundle(folder, "unresolved", "org.example.absent", "", "");
    bundle(folder, "unborn", "", "throw new IllegalArgumentException(\"no licence key\");", "");
    bundle(folder, "cyber", "", "", "");

    Orsa plugins = Unpacked.run(work, "plugins", "--plugins", folder.toString(), "--json").succeeded();

    Map<String, String> outcomes = new TreeMap<>();
    plugins.json().getAsJsonArray("plugins").asList().stream().map(JsonElement::getAsJsonObject).forEach(plugin ->
        outcomes.put(plugin.get("name").getAsString(),
            plugin.get(plugin.get("loaded").getAsBoolean() ? "offers" : "problem").toString()));
    assertThat(outcomes).containsOnlyKeys("org.example.cyber", "damaged.jar", "unresolved", "unborn", "cyber");
    assertThat(outcomes.get("org.example.cyber")).contains("risk module cyber", "report section cyber");
    assertThat(outcomes.get("unresolved")).contains("does not resolve", "org.example.absent");
    assertThat(outcomes.get("unborn")).contains("no licence key");
    assertThat(outcomes.get("cyber")).contains("both offer 'cyber'");
    assertThat(plugins.err()).contains("warning: the plug-in damaged.jar is not loaded");
  }

  @Test
  void anEngineThatThrowsIsNamed(@TempDir Path folder) throws IOException, InterruptedException {
    bundle(folder, "shaky", "", "", "throw new ArithmeticException(\"the matrix is singular\");");
    Path shaky = Files.writeString(folder.resolve("study.orsa"),
        Files.readString(Path.of(study)).replaceFirst("(?s): cyber \\{.*?}", ": shaky"));

    Orsa run = Unpacked.run(folder, "run", shaky.toString(), "--plugins", ".", "--report", "none");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("the plug-in shaky", "the matrix is singular").doesNotContain("\tat ");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  /** A bundle with one risk module of its own name, whose constructor and charge run the given statements. */
  private static void bundle(Path folder, String name, String imported, String constructor, String charge)
      throws IOException {
    Path classes = Files.createDirectory(folder.resolve(name));
    Path source = Files.writeString(classes.resolve("Kind.java"), """
        package %1$s;
        import org.orsastudio.api.capital.*;
        public class Kind implements RiskModuleKind {
          public Kind() { %2$s }
          public String name() { return "%1$s"; }
          public String help() { return ""; }
          public java.util.List<org.orsastudio.api.Parameter> parameters() { return java.util.List.of(); }
          public Assessment compile(ModuleContext context) {
            return new Assessment.Assessed("", position -> { if (position.index() > 1) { %3$s } return 0; });
          }
        }""".formatted(name, constructor, charge));
    assertThat(ToolProvider.getSystemJavaCompiler()
        .run(null, null, null, "-proc:none", "-d", folder.toString(), source.toString())).isZero();
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    Map.of("Manifest-Version", "1.0", "Bundle-ManifestVersion", "2", "Bundle-SymbolicName", name,
        "Service-Component", "kind.xml", "Import-Package", "org.orsastudio.api, org.orsastudio.api.capital"
            + (imported.isEmpty() ? "" : ", " + imported)).forEach(headers::putValue);
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name + ".jar")), manifest)) {
      jar.putNextEntry(new ZipEntry(name + "/Kind.class"));
      Files.copy(classes.resolve("Kind.class"), jar);
      jar.putNextEntry(new ZipEntry("kind.xml"));
      jar.write("""
          <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%1$s">
            <implementation class="%1$s.Kind"/>
            <service><provide interface="org.orsastudio.api.capital.RiskModuleKind"/></service>
          </scr:component>""".formatted(name).getBytes(StandardCharsets.UTF_8));
    }
  }
}
