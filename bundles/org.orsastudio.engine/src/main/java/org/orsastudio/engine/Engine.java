package org.orsastudio.engine;

import java.nio.file.Path;
import java.util.List;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.Catalog;
import org.orsastudio.dsl.check.StudyChecker;
import org.orsastudio.dsl.load.Fragment;
import org.orsastudio.dsl.load.StudyFiles;
import org.orsastudio.dsl.load.StudyLoader;

/** Compiles studies against a set of plug-ins. */
public final class Engine {

  private final Catalog catalog;

  public Engine(Catalog catalog) {
    this.catalog = catalog;
  }

  /**
   * Loads, checks and compiles a study.
   *
   * @param settings overrides, each {@code path=value} in the study language
   * @throws InputException if the study or its data is at fault
   */
  public Plan compile(Path study, List<String> settings) {
    return new Plan(StudyChecker.check(StudyLoader.load(study, settings, catalog)), catalog);
  }

  /** Checks and compiles a study that is already loaded, as from an editor's unsaved texts. */
  public Plan compile(StudyFiles files) {
    return new Plan(StudyChecker.check(files), catalog);
  }

  /** Compiles a study that a calculator has composed. */
  public Plan compile(List<Fragment> declarations, List<String> settings) {
    return new Plan(StudyChecker.check(StudyLoader.compose(declarations, settings, catalog)), catalog);
  }
}
