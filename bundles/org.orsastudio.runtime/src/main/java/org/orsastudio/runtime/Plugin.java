package org.orsastudio.runtime;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.orsastudio.engine.results.Json;

/**
 * A jar found in a folder of plug-ins.
 *
 * @param name its bundle's symbolic name; failing that, the file's
 * @param sha256 of the jar, so that a run records the very code that it used
 * @param offers each sort and name, such as {@code module cyber}
 * @param problem why it is not loaded; empty if it is
 */
public record Plugin(
    Path file, String name, String version, String sha256, List<String> offers, Optional<String> problem) {

  /** As the manifest of a run and {@code orsa plugins} give it. */
  public JsonObject json() {
    return Json.object("name", name, "version", version, "file", file, "sha256", sha256, "loaded", problem.isEmpty(),
        "offers", offers, "problem", problem);
  }
}
