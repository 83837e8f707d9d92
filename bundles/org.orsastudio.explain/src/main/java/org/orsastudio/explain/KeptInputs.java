package org.orsastudio.explain;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.orsastudio.dsl.load.InputFiles;
import org.orsastudio.engine.results.Json;

/** The copy of its inputs that a run keeps beside its results, so that it can be projected again. */
public final class KeptInputs {

  public static final String FILE = "inputs.zip";

  private static final String INDEX = "index.json";
  /** As for the study's own files. */
  private static final int LARGEST_FILE = 256 << 20;

  private KeptInputs() {
  }

  /**
   * Writes the archive into a folder.
   *
   * @param study the entry file
   * @param files what compiling it read
   */
  public static void write(Path folder, Path study, Map<String, byte[]> files) throws IOException {
    Map<String, String> names = new TreeMap<>();
    try (ZipOutputStream archive =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve(FILE))))) {
      for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
        String name = archived(file.getKey(), names.size());
        names.put(file.getKey(), name);
        add(archive, name, file.getValue());
      }
      add(archive, INDEX, Json.print(Json.object("study", study.toAbsolutePath().normalize(), "files", names))
          .getBytes(StandardCharsets.UTF_8));
    }
  }

  /** No name in the archive leads out of the folder that it is unpacked in. */
  private static String archived(String name, int number) {
    if (name.startsWith(StudyCopy.SHIPPED)) {
      return "product/" + name.substring(StudyCopy.SHIPPED.length());
    }
    return name.startsWith("../") || name.startsWith("/") || name.contains(":")
        ? "elsewhere/" + number + "/" + name.substring(name.lastIndexOf('/') + 1) : "study/" + name;
  }

  private static void add(ZipOutputStream archive, String name, byte[] content) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    // So that the same inputs give the same archive.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    archive.putNextEntry(entry);
    archive.write(content);
    archive.closeEntry();
  }

  /** The copy kept with a run; empty if the archive is damaged or is that of another run. */
  static Optional<StudyCopy> read(SavedResults run) {
    try (ZipFile archive = new ZipFile(run.folder().resolve(FILE).toFile())) {
      JsonObject index =
          JsonParser.parseString(new String(content(archive, INDEX), StandardCharsets.UTF_8)).getAsJsonObject();
      if (!(index.get("files") instanceof JsonObject names) || !(index.get("study") instanceof JsonPrimitive study)) {
        return Optional.empty();
      }
      SortedMap<String, byte[]> files = new TreeMap<>();
      for (String name : run.manifest().hashes().keySet()) {
        if (!(names.get(name) instanceof JsonPrimitive archived)) {
          return Optional.empty();
        }
        files.put(name, content(archive, archived.getAsString()));
      }
      return verified(run, study.getAsString(), files);
    } catch (IOException | JsonParseException | IllegalStateException | InvalidPathException damaged) {
      return Optional.empty();
    }
  }

  private static byte[] content(ZipFile archive, String name) throws IOException {
    ZipEntry entry = archive.getEntry(name);
    if (entry == null) {
      throw new NoSuchFileException(name);
    }
    try (InputStream stream = archive.getInputStream(entry)) {
      return stream.readNBytes(LARGEST_FILE);
    }
  }

  /** For a run that kept none: the study's own files, if they are where the run found them and are unchanged. */
  static Optional<StudyCopy> findOnDisk(SavedResults run) {
    String named = run.manifest().study().replace('\\', '/');
    // The usual folder for results is inside that of the study, and the two may have moved together.
    return Stream.of(named, run.folder().toAbsolutePath() + "/../" + named.substring(named.lastIndexOf('/') + 1))
        .flatMap(entry -> findAt(run, entry).stream()).findFirst();
  }

  private static Optional<StudyCopy> findAt(SavedResults run, String entry) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try {
      for (String name : run.manifest().hashes().keySet()) {
        if (!name.startsWith(StudyCopy.SHIPPED)) {
          Path file = Path.of(entry).normalize().resolveSibling(name);
          if (!Files.isRegularFile(file) || Files.size(file) > LARGEST_FILE) {
            return Optional.empty();
          }
          files.put(name, Files.readAllBytes(file));
        }
      }
      return verified(run, entry, files);
    } catch (IOException | InvalidPathException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<StudyCopy> verified(SavedResults run, String entry, SortedMap<String, byte[]> files) {
    boolean unchanged = !files.isEmpty() && files.entrySet().stream()
        .allMatch(file -> InputFiles.sha256(file.getValue()).equals(run.manifest().hashes().get(file.getKey())));
    Path path = Path.of(entry.replace('\\', '/')).toAbsolutePath().normalize();
    return unchanged ? Optional.of(new StudyCopy(path, run.manifest().settings(), files)) : Optional.empty();
  }
}
