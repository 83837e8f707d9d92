package org.orsastudio.tests.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.orsastudio.api.Formula;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.engine.Engine;
import org.orsastudio.engine.Plan;
import org.orsastudio.tests.Plugins;
import org.orsastudio.tests.StudyFolder;

/** Every figure of every example reaches its inputs, and recombines at each step on the way. */
class ExamplesExplainedTest {

  private static final Path EXAMPLES = StudyFolder.ROOT.resolve("examples");
  private static final String PLUG_IN = "plugin";

  static List<String> examples() throws IOException {
    try (Stream<Path> folders = Files.list(EXAMPLES)) {
      return folders.filter(folder -> Files.exists(folder.resolve("study.orsa")))
          .map(folder -> folder.getFileName().toString()).filter(name -> !name.equals(PLUG_IN)).sorted().toList();
    }
  }

  private static Plan compile(String example, Object... plugins) {
    return new Engine(Plugins.catalog(plugins)).compile(EXAMPLES.resolve(example).resolve("study.orsa"), List.of());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theCentralPlanRecombinesDownToItsInputs(String example) {
    Audit.ofCentralPlan(compile(example)).passes();
  }

  /** Its module is no part of the product, so it is compiled here, without the annotation that registers it. */
  @Test
  void soDoesThatOfTheSamplePlugIn(@TempDir Path classes)
      throws IOException, ReflectiveOperationException, URISyntaxException {
    Path source = Files.writeString(classes.resolve("CyberRisk.java"),
        Files.readString(EXAMPLES.resolve(PLUG_IN).resolve("src/main/java/org/example/cyber/CyberRisk.java"))
            .replaceAll("(?m)^(import org\\.osgi|@Component).*", ""));
    StringJoiner api = new StringJoiner(File.pathSeparator);
    for (Class<?> type : List.of(Formula.class, Location.class)) {
      api.add(Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", "-encoding", "UTF-8", "-cp",
        api.toString(), "-d", classes.toString(), source.toString())).isZero();

    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      Audit.ofCentralPlan(
          compile(PLUG_IN, loader.loadClass("org.example.cyber.CyberRisk").getConstructor().newInstance()))
          .passes();
    }
  }
}
