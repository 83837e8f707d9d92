package org.orsastudio.ui.common;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the workbench remembers between starts. None of it affects a figure, so losing it is only reported. */
public final class Preferences {

  private static final int MOST_RECENT = 6;

  private final Path file;
  private final Properties values = new Properties();

  public Preferences() {
    file = Stream.of("XDG_CONFIG_HOME", "APPDATA").map(System::getenv)
        .filter(folder -> folder != null && !folder.isEmpty()).findFirst().map(Path::of)
        .orElse(Path.of(System.getProperty("user.home"), ".config")).resolve("orsa-studio/workbench.properties");
    if (Files.exists(file)) {
      try (Reader reader = Files.newBufferedReader(file)) {
        values.load(reader);
      } catch (IOException | IllegalArgumentException failure) {
        warn("read", failure);
      }
    }
  }

  public Optional<String> language() {
    return Optional.ofNullable(values.getProperty("language")).filter(Words.LANGUAGES::contains);
  }

  public void setLanguage(String language) {
    values.setProperty("language", language);
    save();
  }

  /** The entry files of the studies last opened that still exist, the latest first. */
  public List<Path> recent() {
    return IntStream.range(0, MOST_RECENT).mapToObj(place -> values.getProperty("recent." + place))
        .filter(name -> name != null && new File(name).isFile()).map(Path::of).toList();
  }

  public void opened(Path entry) {
    List<Path> recent = Stream.concat(Stream.of(entry), recent().stream()).distinct().limit(MOST_RECENT).toList();
    values.keySet().removeIf(key -> key.toString().startsWith("recent."));
    recent.forEach(path -> values.setProperty("recent." + recent.indexOf(path), path.toString()));
    save();
  }

  private void save() {
    try {
      Files.createDirectories(file.resolveSibling(""));
      try (Writer writer = Files.newBufferedWriter(file)) {
        values.store(writer, null);
      }
    } catch (IOException failure) {
      warn("write", failure);
    }
  }

  private void warn(String verb, Exception failure) {
    System.err.println("orsa: warning: cannot " + verb + " the preferences in " + file + ": " + failure.getMessage());
  }
}
