package org.orsastudio.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code orsa studio} does without a window. */
class StudioCommandTest {

  @TempDir
  Path home;

  @Test
  void saysThatThereIsNoDisplay() throws Exception {
    ProcessBuilder command = Studio.command(home).redirectErrorStream(true);
    command.environment().remove("DISPLAY");
    Process process = command.start();

    assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .containsPattern("error: (there is no display|the system's window libraries)").doesNotContain("\tat ");
    assertThat(process.waitFor()).isEqualTo(2);
  }

  @Test
  void leavesItsBundlesOutOfTheOtherCommands() throws IOException {
    Path lists = Studio.SCRIPT.resolveSibling("configuration/org.eclipse.equinox.simpleconfigurator");
    String[] workbench = {"org.orsastudio.ui,", "org.eclipse.swt,", "org.eclipse.core.runtime,", "org.eclipse.e4."};

    assertThat(Files.readString(lists.resolve("studio.info"))).contains(workbench);
    assertThat(Files.readString(lists.resolve("bundles.info"))).contains("org.orsastudio.cli,")
        .doesNotContain(workbench);
  }
}
