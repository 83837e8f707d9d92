import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A build step that copies the jars of one folder to another, less what slows BIRT's start or is never used.
 *
 * <p>Checking the signatures takes a fifth of the first rendering. The libraries dropped from BIRT's own jar serve its
 * sample database, its Cassandra driver and its Excel output.
 */
public final class TrimJars {

  private static final Pattern DROPPED = Pattern.compile(
      "/META-INF/([^/]+\\.(SF|RSA|DSA)|INDEX\\.LIST)"
      + "|/(BirtSample|com/google|com/eaio|me|org/apache/(cassandra|commons/(cli|lang)|thrift)|org/slf4j)/.*"
      + "|/(uk/co/spudsoft|org/apache/(poi|xmlbeans)|org/dom4j|org/openxmlformats|schemaorg\\w+|schemasMicro\\w+)/.*");

  private TrimJars() {
  }

  public static void main(String[] arguments) throws IOException {
    Path target = Files.createDirectories(Path.of(arguments[1]));
    try (Stream<Path> jars = Files.list(Path.of(arguments[0]))) {
      for (Path jar : jars.toList()) {
        trim(Files.copy(jar, target.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING));
      }
    }
  }

  private static void trim(Path jar) throws IOException {
    try (FileSystem archive = FileSystems.newFileSystem(jar); Stream<Path> entries = Files.walk(archive.getPath("/"))) {
      for (Path entry : entries.filter(Files::isRegularFile).toList()) {
        if (DROPPED.matcher(entry.toString()).matches()) {
          Files.delete(entry);
        }
      }
      dropDigests(archive.getPath("/META-INF/MANIFEST.MF"));
    }
  }

  private static void dropDigests(Path file) throws IOException {
    Manifest manifest;
    try (InputStream input = Files.newInputStream(file)) {
      manifest = new Manifest(input);
    }
    manifest.getEntries().clear();
    try (OutputStream output = Files.newOutputStream(file)) {
      manifest.write(output);
    }
  }
}
