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
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;

/**
 * The folder that a run writes to. Files are made in a hidden folder inside it and renamed into place only when all are
 * whole, so a run that fails or is stopped leaves earlier results untouched.
 *
 * <p>No system renames several files at once. So the earlier run's files all go before the first new one comes, and
 * {@code results.json} goes last and comes last: even a kill never leaves files of two runs side by side. The next run
 * finishes a swap that was cut short.
 */
public final class OutputFolder implements AutoCloseable {

  public static final String RESULTS = "results.json";

  private static final String STAGING = ".orsa-staging";
  private static final String COMPLETE = ".orsa-complete";
  private static final String LOCK = ".orsa-lock";

  /** A file lock keeps other processes out, but not this one's other threads. */
  private static final Semaphore WRITER = new Semaphore(1);

  private final Path folder;
  private final Path staging;
  private final Path complete;
  private final FileChannel lock;
  private final Thread onInterrupt = new Thread(this::abandon);
  private boolean abandoned;

  private OutputFolder(Path folder, FileChannel lock) {
    this.folder = folder;
    this.staging = folder.resolve(STAGING);
    this.complete = folder.resolve(COMPLETE);
    this.lock = lock;
  }

  /** Creates the folder if need be, and waits for any other run that is writing to it. */
  public static OutputFolder open(Path folder) throws IOException {
    Files.createDirectories(folder);
    WRITER.acquireUninterruptibly();
    OutputFolder output;
    try {
      output = new OutputFolder(folder, FileChannel.open(
          folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS));
    } catch (IOException | RuntimeException failure) {
      WRITER.release();
      throw failure;
    }
    try {
      output.lock.lock();
      // Either may have been left by a run that was killed.
      output.swap();
      delete(output.staging);
      Files.createDirectory(output.staging);
      Runtime.getRuntime().addShutdownHook(output.onInterrupt);
    } catch (IOException | RuntimeException failure) {
      output.unlock();
      throw failure;
    }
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
    List<String> written = names(staging);
    for (String name : written) {
      if (Files.isDirectory(folder.resolve(name))) {
        throw new FileSystemException(folder.resolve(name).toString(), null, "a folder has that name");
      }
      try (FileChannel file = FileChannel.open(staging.resolve(name), StandardOpenOption.WRITE)) {
        file.force(true);
      }
    }
    Files.move(staging, complete, StandardCopyOption.ATOMIC_MOVE);
    try {
      return swap().stream().filter(name -> !written.contains(name)).toList();
    } catch (FileSystemException refusal) {
      // Such as a report that is open in a viewer on Windows.
      throw new FileSystemException(refusal.getFile(), null, "it cannot be replaced; close it and run again");
    }
  }

  /** Replaces the folder's run by the complete one that waits, if any, and returns the files that it removed. */
  private List<String> swap() throws IOException {
    List<String> removed = new ArrayList<>();
    if (Files.isDirectory(complete, LinkOption.NOFOLLOW_LINKS) && Files.exists(complete.resolve(RESULTS))) {
      List<String> coming = names(complete);
      for (String name : Stream.concat(earlierFiles().stream(), coming.stream()).distinct().toList()) {
        if (!Files.isDirectory(folder.resolve(name)) && Files.deleteIfExists(folder.resolve(name))) {
          removed.add(name);
        }
      }
      for (String name : coming) {
        Files.move(complete.resolve(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    }
    delete(complete);
    return removed;
  }

  /** With {@code results.json} last. */
  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString())
          .sorted(Comparator.<String, Boolean>comparing(RESULTS::equals).thenComparing(name -> name)).toList();
    }
  }

  /** Only what the earlier run says that it wrote is ours to remove. */
  private List<String> earlierFiles() {
    try (Reader reader = Files.newBufferedReader(folder.resolve(RESULTS))) {
      if (JsonParser.parseReader(reader) instanceof JsonObject results
          && results.get("manifest") instanceof JsonObject manifest
          && manifest.get("files") instanceof JsonArray reports) {
        return reports.asList().stream().filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString)
            .filter(name -> name.matches("report\\.[a-z]+|scenario-set\\.csv|inputs\\.zip")).toList();
      }
      return List.of();
    } catch (IOException | JsonParseException noEarlierResults) {
      return List.of();
    }
  }

  private synchronized void abandon() {
    abandoned = true;
    try {
      delete(staging);
    } catch (IOException stillBeingWritten) {
      // The next run removes what is left.
      return;
    }
  }

  private static void delete(Path hidden) throws IOException {
    if (Files.exists(hidden, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.walk(hidden)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    try {
      if (!abandoned) {
        delete(staging);
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
      }
    } finally {
      unlock();
    }
  }

  private void unlock() throws IOException {
    try {
      lock.close();
    } finally {
      WRITER.release();
    }
  }
}
