package org.orsastudio.engine.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The folder that a run writes to. Files are made in a hidden folder inside it and renamed into place only when all are
 * whole, so a run that fails or is stopped leaves earlier results untouched.
 */
public final class OutputFolder implements AutoCloseable {

  public static final String RESULTS = "results.json";

  private static final String STAGING = ".orsa-staging";
  private static final String LOCK = ".orsa-lock";

  private final Path folder;
  private final Path staging;
  private final FileChannel lock;
  private final Thread onInterrupt = new Thread(this::abandon);
  private boolean abandoned;

  private OutputFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.staging = folder.resolve(STAGING);
    this.lock = lock;
  }

  /** Creates the folder if need be, and waits for any other run that is writing to it. */
  public static OutputFolder open(Path folder) throws IOException {
    Files.createDirectories(folder);
    OutputFolder output = new OutputFolder(
        folder, FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    try {
      output.lock.lock();
      // Left by a run that was killed.
      output.deleteStaging();
      Files.createDirectory(output.staging);
    } catch (IOException failure) {
      output.lock.close();
      throw failure;
    }
    Runtime.getRuntime().addShutdownHook(output.onInterrupt);
    return output;
  }

  /** Where to write the new files. */
  public Path staging() {
    return staging;
  }

  /**
   * Puts the new files in place, {@code results.json} last. An interrupt waits for this to end.
   *
   * @return the reports of the earlier run that were removed because this one did not replace them
   */
  public synchronized List<String> commit() throws IOException {
    if (abandoned) {
      throw new IOException("the run was interrupted");
    }
    List<String> written = stagedNames();
    for (String name : written) {
      if (Files.isDirectory(folder.resolve(name))) {
        throw new FileSystemException(folder.resolve(name).toString(), null, "a folder has that name");
      }
      try (FileChannel file = FileChannel.open(staging.resolve(name), StandardOpenOption.WRITE)) {
        file.force(true);
      }
    }
    List<String> outdated = earlierReports().stream()
        .filter(name -> !written.contains(name) && Files.isRegularFile(folder.resolve(name))).toList();
    for (String name : written) {
      Files.move(staging.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }
    for (String name : outdated) {
      Files.delete(folder.resolve(name));
    }
    return outdated;
  }

  private List<String> stagedNames() throws IOException {
    try (Stream<Path> files = Files.list(staging)) {
      return files.map(file -> file.getFileName().toString())
          .sorted(Comparator.<String, Boolean>comparing(RESULTS::equals).thenComparing(name -> name)).toList();
    }
  }

  /** Only what the earlier run says that it wrote is ours to remove. */
  private List<String> earlierReports() {
    try (Reader reader = Files.newBufferedReader(folder.resolve(RESULTS))) {
      if (JsonParser.parseReader(reader) instanceof JsonObject results
          && results.get("manifest") instanceof JsonObject manifest
          && manifest.get("files") instanceof JsonArray reports) {
        return reports.asList().stream().filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString)
            .filter(name -> name.matches("report\\.[a-z]+|scenario-set\\.csv")).toList();
      }
      return List.of();
    } catch (IOException | JsonParseException noEarlierResults) {
      return List.of();
    }
  }

  private synchronized void abandon() {
    abandoned = true;
    try {
      deleteStaging();
    } catch (IOException stillBeingWritten) {
      // The next run removes what is left.
      return;
    }
  }

  private void deleteStaging() throws IOException {
    if (Files.exists(staging, java.nio.file.LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.walk(staging)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try (lock) {
      if (!abandoned) {
        deleteStaging();
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      }
    }
  }
}
