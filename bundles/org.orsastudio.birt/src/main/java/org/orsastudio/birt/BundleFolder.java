package org.orsastudio.birt;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Finds this bundle's content as files, since a class loader cannot read a jar inside a jar. */
final class BundleFolder {

  private BundleFolder() {
  }

  /** The installed folder; or, if the bundle is a jar as on a plain class path, a copy that lasts until exit. */
  static Path locate() throws IOException {
    Path bundle = toPath(BundleFolder.class.getProtectionDomain().getCodeSource().getLocation());
    return Files.isDirectory(bundle) ? bundle : unpack(bundle);
  }

  /** The JDK's loaders escape a location and Equinox does not, so that {@code %20} can mean a space or itself. */
  static Path toPath(URL location) throws IOException {
    File asWritten = new File(location.toString().substring("file:".length()));
    if (asWritten.exists()) {
      return asWritten.toPath();
    }
    try {
      return Path.of(location.toURI());
    } catch (URISyntaxException e) {
      throw new IOException("the report runtime is not at " + location, e);
    }
  }

  private static Path unpack(Path jar) throws IOException {
    Path folder = Files.createTempDirectory("orsa-birt");
    folder.toFile().deleteOnExit();
    try (FileSystem archive = FileSystems.newFileSystem(jar); Stream<Path> entries = Files.walk(archive.getPath("/"))) {
      // folders come before their content, and deletion runs in reverse
      for (Path entry : entries.skip(1).toList()) {
        Files.copy(entry, folder.resolve(entry.toString().substring(1))).toFile().deleteOnExit();
      }
    }
    return folder;
  }
}
