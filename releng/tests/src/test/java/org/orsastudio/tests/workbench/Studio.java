package org.orsastudio.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.orsastudio.tests.StudyFolder;

/** The built product's workbench, started through its script with a {@link Robot} in it. */
final class Studio implements AutoCloseable {

  static final String NO_DISPLAY = "there is no display; run the build under xvfb-run";

  static final Path SCRIPT =
      StudyFolder.ROOT.resolve("releng/product/target/products/orsa-studio/linux/gtk/x86_64/orsa");
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final String COMPONENT = """
      <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="robot" immediate="true">
        <implementation class="%s"/>
      </scr:component>
      """;

  /** Tests run in two processes on one display, where a second window would take the first one's keys. */
  private final FileChannel keyboard =
      FileChannel.open(Path.of("target/keyboard.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
  private final Process process;
  private final Path log;
  private final BufferedReader answers;
  private final PrintWriter orders;

  /** The folder takes the preferences, the robot and the log, so that nothing of the user's is touched. */
  Studio(Path home, String... arguments) throws IOException, URISyntaxException {
    Path plugins = Files.createDirectories(home.resolve("plugins"));
    pack(plugins.resolve("robot.jar"));
    log = home.resolve("studio.log");
    ProcessBuilder builder = command(home, arguments).redirectError(log.toFile());
    builder.command().addAll(List.of("--plugins", plugins.toString(), "--debug"));
    keyboard.lock();
    process = builder.start();
    // a frozen window would never answer
    CompletableFuture.delayedExecutor(10, TimeUnit.MINUTES).execute(process::destroyForcibly);
    answers = process.inputReader(StandardCharsets.UTF_8);
    orders = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
  }

  static ProcessBuilder command(Path home, String... arguments) {
    ProcessBuilder builder = new ProcessBuilder("bash", SCRIPT.toString(), "studio");
    builder.command().addAll(List.of(arguments));
    builder.environment().putAll(Map.of("XDG_CONFIG_HOME", home.toString(), "LC_ALL", "C.UTF-8", "NO_AT_BRIDGE", "1",
        "GDK_BACKEND", "x11", "ORSA_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -Duser.home=" + home));
    return builder;
  }

  private static void pack(Path jar) throws IOException, URISyntaxException {
    Manifest manifest = new Manifest();
    Map.of("Manifest-Version", "1.0", "Bundle-ManifestVersion", "2", "Bundle-SymbolicName", "robot",
        "Require-Bundle", "org.eclipse.swt", "Service-Component", "robot.xml")
        .forEach(manifest.getMainAttributes()::putValue);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new JarEntry("robot.xml"));
      out.write(COMPONENT.formatted(Studio.class.getPackageName() + ".Robot").getBytes(StandardCharsets.UTF_8));
      for (String name : List.of("Robot.class", "Screen.class")) {
        out.putNextEntry(new JarEntry(Studio.class.getPackageName().replace('.', '/') + "/" + name));
        Files.copy(Path.of(Studio.class.getResource(name).toURI()), out);
      }
    }
  }

  /** Gives the order until the robot finds what it names, as a user waits for a window. */
  String order(String... order) {
    return until(answer -> true, order);
  }

  /** Waits until the screen shows every one of the texts, and returns all that it shows. */
  String sees(String... texts) {
    return until(screen -> Stream.of(texts).allMatch(screen::contains), "read");
  }

  /** Selects a text of the editor that follows another, and types over it. */
  void replace(String before, String text, String typed) {
    order("mark", before, text);
    typed.chars().forEach(key -> press(0, key));
    sees(before + typed);
  }

  /** Unfolds the explanation, level by level. */
  void unfoldUntil(String text) {
    until(screen -> screen.contains(text), "unfold", "Explanation");
  }

  void press(int modifier, int key) {
    order("press", Integer.toString(modifier), Integer.toString(key));
  }

  String until(Predicate<String> expected, String... order) {
    Instant deadline = Instant.now().plus(PATIENCE);
    String answer = ask(order);
    while (answer.startsWith(Robot.REFUSED) || !expected.test(answer)) {
      if (Instant.now().isAfter(deadline)) {
        throw new AssertionError(List.of(order) + " gave " + answer + "\nThe log has: " + log());
      }
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
      answer = ask(order);
    }
    return answer;
  }

  private String ask(String... order) {
    orders.println(URLEncoder.encode(String.join("\t", order), StandardCharsets.UTF_8));
    return answers.lines().filter(line -> line.startsWith(Robot.ANSWER)).findFirst()
        .map(line -> URLDecoder.decode(line.substring(Robot.ANSWER.length()), StandardCharsets.UTF_8))
        .orElseThrow(() -> new AssertionError("the workbench has ended: " + log()));
  }

  /** What it wrote to standard error. */
  String log() {
    try {
      return Files.readString(log);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void quit(String menu, String item) throws InterruptedException {
    order("menu", menu, item);
    awaitEnd();
  }

  void awaitEnd() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("the workbench ends").isTrue();
    assertThat(process.exitValue()).as(log()).isZero();
  }

  @Override
  public void close() throws IOException {
    try (keyboard) {
      process.destroy();
      process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
    }
  }
}
