package org.orsastudio.dsl.load;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;

/** Reads each input once and records its hash, so that the manifest describes the very bytes that were used. */
public final class InputFiles {

  private static final long LARGEST_FILE = 256L << 20;

  private final Path studyFolder;
  private final Map<Path, byte[]> contents = new HashMap<>();
  private final SortedMap<String, String> hashes = new TreeMap<>();

  InputFiles(Path study) {
    studyFolder = study.resolveSibling("").toAbsolutePath().normalize();
  }

  /**
   * The content of a file.
   *
   * @param namedAt where to report that it cannot be read
   */
  public byte[] read(Path file, Location namedAt) {
    return contents.computeIfAbsent(file.toAbsolutePath().normalize(), absolute -> {
      byte[] content = readFromDisk(file, namedAt);
      Path name = Objects.equals(absolute.getRoot(), studyFolder.getRoot())
          ? studyFolder.relativize(absolute) : absolute;
      record(name.toString().replace(File.separatorChar, '/'), content);
      return content;
    });
  }

  void record(String name, byte[] content) {
    try {
      hashes.put(name, HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java runtime has SHA-256", impossible);
    }
  }

  /** The SHA-256 of each input, by its path from the study's folder. */
  public SortedMap<String, String> hashes() {
    return new TreeMap<>(hashes);
  }

  private static byte[] readFromDisk(Path file, Location namedAt) {
    String cause;
    try {
      if (!Files.exists(file)) {
        cause = "there is no such file" + nearestSibling(file);
      } else if (!Files.isRegularFile(file)) {
        cause = Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file";
      } else if (Files.size(file) > LARGEST_FILE) {
        cause = "it is larger than " + (LARGEST_FILE >> 20) + " MB";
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
