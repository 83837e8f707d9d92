package org.orsastudio.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.check.StudyChecker;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.load.StudyLoader;

/**
 * A plan, with the very bytes that it was compiled from.
 *
 * @param inputs by the names of the manifest's hashes
 */
public record CompiledStudy(Plan plan, SortedMap<String, byte[]> inputs) {

  /** As {@link Engine#compile}. */
  public static CompiledStudy of(Path entry, List<String> settings, Catalog catalog) {
    return of(StudyLoader.load(entry, settings, catalog), catalog);
  }

  /** The same from such inputs, and never from the disk. */
  public static CompiledStudy of(Path entry, List<String> settings, Map<String, byte[]> inputs, Catalog catalog) {
    return of(StudyLoader.loadStored(entry, settings, inputs, catalog), catalog);
  }

  private static CompiledStudy of(StudyFiles files, Catalog catalog) {
    // Tables are read as the study is checked.
    Plan plan = new Plan(StudyChecker.check(files), catalog);
    return new CompiledStudy(plan, files.inputs().contents());
  }
}
