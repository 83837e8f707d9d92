package org.orsastudio.runtime;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;

/**
 * A run that is in its folder.
 *
 * @param json the contents of {@code results.json}
 * @param removed files of the folder's earlier run that this one did not replace
 */
public record SavedRun(JsonObject json, List<Path> written, List<Path> removed) {
}
