package org.orsastudio.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {

  @TempDir
  Path folder;

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
  void savesAsItWasWritten(Charset encoding, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Path path = Files.writeString(folder.resolve("primes.csv"), mark + "année;prime €\r\n2024;1\n", encoding);
    TextFile file = TextFile.read(path).orElseThrow();

    assertThat(file.saved()).isEqualTo("année;prime €\r\n2024;1\n");
    file.write(file.saved().replace(";1", ";2"));
    assertThat(path).hasBinaryContent((mark + "année;prime €\r\n2024;2\n").getBytes(encoding));
    assertThat(file.changed()).isEmpty();
  }

  @Test
  void leavesTheFileAloneIfItsEncodingLacksACharacter() throws IOException {
    byte[] content = {'a', (byte) 0xE9};
    Path path = Files.write(folder.resolve("old.csv"), content);

    assertThatIOException().isThrownBy(() -> TextFile.read(path).orElseThrow().write("≥"))
        .withMessageContaining("windows-1252");
    assertThat(path).hasBinaryContent(content);
  }

  @Test
  void refusesWhatIsNotText() throws IOException {
    assertThat(TextFile.read(Files.write(folder.resolve("logo.png"), new byte[] {'P', 0, 0, 13}))).isEmpty();
    assertThat(TextFile.read(Files.writeString(folder.resolve("report.PDF"), "%PDF"))).isEmpty();
  }

  @Test
  void seesAnotherProgramsChange() throws IOException {
    Path path = Files.writeString(folder.resolve("study.orsa"), "one");
    TextFile file = TextFile.read(path).orElseThrow();
    Files.writeString(path, "two");

    assertThat(file.changed().map(TextFile::saved)).contains("two");
  }
}
