package org.orsastudio.explain;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import org.orsastudio.diagnostics.Location;

/**
 * All that a run read, in memory.
 *
 * @param entry the entry file's absolute path when the run was made; nothing is read from there
 * @param files by their paths from its folder. One that ships with the product starts with {@link #SHIPPED}
 */
public record StudyCopy(Path entry, List<String> settings, SortedMap<String, byte[]> files) {

  public static final String SHIPPED = "orsa:";

  public Path folder() {
    return entry.resolveSibling("");
  }

  /** A place in one of these files, named from the study's folder. */
  public Location relative(Location place) {
    Path folder = folder();
    for (int up = 0; folder != null; up++) {
      String prefix = folder.toString() + (folder.getParent() == null ? "" : File.separator);
      if (place.file().startsWith(prefix)) {
        String name = "../".repeat(up) + place.file().substring(prefix.length()).replace(File.separatorChar, '/');
        return new Location(name, place.line(), place.column());
      }
      folder = folder.getParent();
    }
    return place;
  }
}
