package org.orsastudio.ide;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.load.StudyLoader;

/** Read-only copies of the files inside the product, so that an editor can open them. They last until it exits. */
final class ShippedCopies {

  private final Map<String, Path> copies = new HashMap<>();

  /** Empty if the product has no such file, or there is nowhere to write. */
  Optional<Path> copy(String name, Catalog catalog) {
    return StudyLoader.shippedText(name, catalog).flatMap(text -> write(name, text));
  }

  private synchronized Optional<Path> write(String name, String text) {
    Path copy = copies.get(name);
    if (copy == null || !Files.exists(copy)) {
      try {
        Path folder = Files.createTempDirectory("orsa-shipped-");
        folder.toFile().deleteOnExit();
        copy = Files.writeString(folder.resolve(name.substring(name.lastIndexOf('/') + 1)), text);
        copy.toFile().setReadOnly();
        copy.toFile().deleteOnExit();
        copies.put(name, copy);
      } catch (IOException unwritable) {
        return Optional.empty();
      }
    }
    return Optional.of(copy);
  }
}
