package org.orsastudio.lsp;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Turns the client's URIs into paths and back, keeping the client's own spelling of each. */
final class Addresses {

  private final Map<Path, String> spellings = new ConcurrentHashMap<>();

  /** A buffer that has never been saved gets a path that no file has. */
  Path path(String uri) {
    Path path;
    try {
      // Some clients leave spaces as they are, and most leave accents.
      path = Path.of(new URI(new URI(uri.replace(" ", "%20")).toASCIIString())).normalize();
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException notAFile) {
      path = Path.of("/unsaved", URLEncoder.encode(uri, StandardCharsets.UTF_8).replace('*', '_')).toAbsolutePath();
    }
    spellings.put(path, uri);
    return path;
  }

  String uri(Path file) {
    return spellings.getOrDefault(file, file.toUri().toString());
  }
}
