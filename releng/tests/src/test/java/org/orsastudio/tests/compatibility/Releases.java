package org.orsastudio.tests.compatibility;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.orsastudio.tests.StudyFolder;

/** What each release froze under {@code releng/compatibility}. No study or result there is ever edited. */
final class Releases {

  private Releases() {
  }

  static List<Path> all() {
    return folders(StudyFolder.ROOT.resolve("releng/compatibility"));
  }

  /** Each holds {@code study.orsa} and the results that its release saved. */
  static List<Path> studies() {
    return all().stream().flatMap(release -> folders(release).stream()).toList();
  }

  static JsonObject results(Path study) throws IOException {
    try (InputStream packed = new GZIPInputStream(Files.newInputStream(study.resolve("results.json.gz")))) {
      return JsonParser.parseString(new String(packed.readAllBytes(), StandardCharsets.UTF_8)).getAsJsonObject();
    }
  }

  private static List<Path> folders(Path parent) {
    try (Stream<Path> entries = Files.list(parent)) {
      return entries.filter(Files::isDirectory).sorted().toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
