package org.orsastudio.runtime;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.osgi.framework.Bundle;

/** The examples that travel in the product, from which new studies are copied. */
public final class Templates {

  private static final String FOLDER = "/templates/";

  /** For each template, its files by their path inside it. */
  private final Map<String, Map<String, URL>> files = new TreeMap<>();

  Templates(Bundle bundle) {
    for (URL entry : Collections.list(bundle.findEntries(FOLDER, "*", true))) {
      String[] parts = entry.getPath().substring(FOLDER.length()).split("/", 2);
      if (parts.length == 2 && !entry.getPath().endsWith("/")) {
        files.computeIfAbsent(parts[0], name -> new TreeMap<>()).put(parts[1], entry);
      }
    }
  }

  /** In alphabetical order. */
  public List<String> names() {
    return List.copyOf(files.keySet());
  }

  /**
   * Copies a template into a new or empty folder.
   *
   * @return the files written
   * @throws InputException if the folder holds anything or cannot be written
   */
  public List<Path> copy(String name, Path folder) throws IOException {
    List<Path> written = new ArrayList<>();
    try {
      requireEmpty(folder);
      for (Map.Entry<String, URL> file : requireNonNull(files.get(name), name).entrySet()) {
        Path target = folder.resolve(file.getKey());
        Files.createDirectories(target.resolveSibling(""));
        try (InputStream content = file.getValue().openStream()) {
          Files.copy(content, target);
        }
        written.add(target);
      }
    } catch (IOException failure) {
      throw WriteFailure.explain(folder, failure).orElseThrow(() -> failure);
    }
    return written;
  }

  private static void requireEmpty(Path folder) throws IOException {
    if (Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        if (entries.findAny().isPresent()) {
          throw new InputException(Location.of(folder.toString()), "the folder is not empty, so nothing was copied");
        }
      }
    }
  }
}
