import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Equinox resolves every listed bundle at each start. So the full list becomes {@code studio.info}, which the start
 * script picks for the workbench, and the default list loses the bundles of the workbench's feature.
 */
public final class SetWorkbenchApart {

  private SetWorkbenchApart() {
  }

  /** Takes the workbench's feature.xml, and the folder of the built products. */
  public static void main(String[] arguments) throws IOException {
    Set<String> workbench = Pattern.compile("<plugin id=\"([^\"]+)\"").matcher(Files.readString(Path.of(arguments[0])))
        .results().map(match -> match.group(1)).collect(Collectors.toSet());
    try (Stream<Path> files = Files.walk(Path.of(arguments[1]))) {
      for (Path list : files.filter(file -> file.endsWith("bundles.info")).toList()) {
        List<String> bundles = Files.readAllLines(list);
        Files.write(list.resolveSibling("studio.info"), bundles);
        Files.write(list, bundles.stream().filter(line -> !workbench.contains(line.split(",", 2)[0])).toList());
      }
    }
  }
}
