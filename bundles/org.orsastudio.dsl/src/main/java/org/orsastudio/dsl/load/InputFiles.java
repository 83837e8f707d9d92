package org.orsastudio.dsl.load;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.Diagnostics;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;

/** Reads each input once and records its hash, so that the manifest describes the very bytes that were used. */
public final class InputFiles {

  private static final String SHIPPED = "orsa:";

  private final Path studyFolder;
  /** An editor's texts, which stand for the files at these absolute paths. */
  private final Map<Path, String> unsaved;
  private final Map<String, byte[]> contents = new HashMap<>();
  private final SortedMap<String, String> hashes = new TreeMap<>();
  /** In a replay, all that can be read. */
  private @Nullable Map<String, byte[]> stored;
  private long bytes;

  InputFiles(Path study, Map<Path, String> unsaved) {
    this.unsaved = unsaved;
    studyFolder = study.resolveSibling("").toAbsolutePath().normalize();
  }

  /**
   * The content of a file.
   *
   * @param namedAt where to report that it cannot be read
   */
  public byte[] read(Path file, Location namedAt) {
    return read(file, namedAt, StudyLimits.INPUTS_MB);
  }

  byte[] read(Path file, Location namedAt, int mostMegabytes) {
    Path absolute = file.toAbsolutePath().normalize();
    String name = name(absolute);
    byte[] content = contents.get(name);
    if (content == null) {
      String text = unsaved.get(absolute);
      content = stored != null ? stored.get(name)
          : text != null ? text.getBytes(StandardCharsets.UTF_8) : readFromDisk(file, namedAt, mostMegabytes);
      if (content == null) {
        throw new InputException(namedAt, "cannot read '" + file + "': it was not kept with the run");
      }
      record(name, content);
    }
    return content;
  }

  /** The same on every system. */
  private String name(Path absolute) {
    Path name = Objects.equals(absolute.getRoot(), studyFolder.getRoot()) ? studyFolder.relativize(absolute) : absolute;
    return Normalizer.normalize(name.toString().replace(File.separatorChar, '/'), Normalizer.Form.NFC);
  }

  /** The content of a file inside the product. A replay takes the one that was kept, which may be older. */
  byte[] shipped(String name, Supplier<byte[]> installed) {
    byte[] kept = stored == null ? null : stored.get(SHIPPED + name);
    byte[] content = kept == null ? installed.get() : kept;
    record(SHIPPED + name, content);
    return content;
  }

  void replay(Map<String, byte[]> kept) {
    stored = kept;
  }

  /** What tells that two paths lead to one file, through links too. */
  Path identity(Path file) {
    try {
      return stored == null && Files.exists(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
    } catch (IOException failure) {
      throw new InputException(Location.of(file.toString()), "cannot read the file: " + failure.getMessage());
    }
  }

  /** The bytes of each input, under the names of {@link #hashes}. They must not be changed. */
  public SortedMap<String, byte[]> contents() {
    return new TreeMap<>(contents);
  }

  private void record(String name, byte[] content) {
    contents.put(name, content);
    bytes += content.length;
    hashes.put(name, sha256(content));
  }

  /** In hexadecimal, as a run's manifest records it. */
  public static String sha256(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java runtime has SHA-256", impossible);
    }
  }

  /** The SHA-256 of each input, by its path from the study's folder. */
  public SortedMap<String, String> hashes() {
    return new TreeMap<>(hashes);
  }

  /** Whether an earlier run read the files that this one has, and all its others are unchanged too. */
  public boolean matches(Map<String, String> earlier) {
    Diagnostics unreadable = new Diagnostics();
    earlier.keySet().stream().filter(name -> !hashes.containsKey(name) && !name.startsWith(SHIPPED))
        .forEach(
            name -> unreadable.check(() -> read(SourceFile.onDiskAs(studyFolder.resolve(name)), Location.of(name))));
    return hashes.equals(earlier);
  }

  private byte[] readFromDisk(Path file, Location namedAt, int mostMegabytes) {
    String cause;
    try {
      if (!Files.exists(file)) {
        cause = "there is no such file" + nearestSibling(file);
      } else if (!Files.isRegularFile(file)) {
        cause = Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file";
      } else if (Files.size(file) > (long) mostMegabytes << 20) {
        cause = "it is larger than " + mostMegabytes + " MB";
      } else if (bytes + Files.size(file) > (long) StudyLimits.INPUTS_MB << 20) {
        cause = "the study's files and tables would come to more than " + StudyLimits.INPUTS_MB + " MB";
      } else {
        return Files.readAllBytes(file);
      }
    } catch (AccessDeniedException denied) {
      cause = "permission denied";
    } catch (IOException failure) {
      cause = String.valueOf(failure.getMessage());
    }
    throw new InputException(namedAt, "cannot read '" + file + "': " + cause);
  }

  private static String nearestSibling(Path file) {
    String[] siblings = file.toAbsolutePath().resolveSibling("").toFile().list();
    List<String> names = siblings == null ? List.of() : Arrays.stream(siblings).sorted().toList();
    return Spelling.nearest(String.valueOf(file.getFileName()), names)
        .map(name -> "; did you mean '" + name + "'?").orElse("");
  }
}
