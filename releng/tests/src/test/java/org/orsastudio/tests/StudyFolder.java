package org.orsastudio.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.diagnostics.Diagnostic;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.engine.Engine;

/** A folder in which a test writes a study and runs it, without starting the product. */
public final class StudyFolder {

  /** The repository. */
  public static final Path ROOT = Path.of(System.getProperty("orsa.root"));

  public static final String REFERENCE_VARIABLE = "ORSA_REFERENCE_DATA";
  public static final String NO_REFERENCE = "set ORSA_REFERENCE_DATA to the folder of reference data";

  private final Path folder;
  private final Engine engine;

  /** Takes any plug-ins that the test adds to the shipped ones. */
  public StudyFolder(Path folder, Object... plugins) {
    this.folder = folder;
    engine = new Engine(Plugins.catalog(plugins));
  }

  public static Path reference(String file) {
    return Path.of(System.getenv(REFERENCE_VARIABLE)).toAbsolutePath().resolve(file);
  }

  /** Copies a study's folder, without the results of its runs. */
  public static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).map(from::relativize).toList()) {
        if (!file.startsWith("out")) {
          Files.createDirectories(to.resolve(file).getParent());
          Files.copy(from.resolve(file), to.resolve(file));
        }
      }
    }
  }

  public StudyFolder with(String name, String content) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), content);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return this;
  }

  /** Runs the text as study.orsa. The version is put on its first line, so that line numbers are the text's own. */
  public Outcome run(String study, String... settings) {
    with("study.orsa", "language 1 " + study.replaceFirst("^\\s*", ""));
    return run(folder.resolve("study.orsa"), settings);
  }

  public Outcome run(Path entry, String... settings) {
    return new Outcome(engine.compile(entry, List.of(settings)).run());
  }

  /** The errors for which the study is refused, each as {@code file:line:column: message}, without the folder. */
  public List<String> errors(String study, String... settings) {
    return errors(() -> run(study, settings));
  }

  public List<String> errors(Runnable attempt) {
    InputException refusal = catchThrowableOfType(InputException.class, attempt::run);
    assertThat(refusal).as("the study should be refused").isNotNull();
    return refusal.diagnostics().stream().filter(Diagnostic::isError)
        .map(error -> (error.location() + ": " + error.message()).replace(folder + File.separator, "")).toList();
  }
}
