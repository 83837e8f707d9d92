package org.orsastudio.explain.diff;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One changed input, as something that can be done to the first run's study on its own.
 *
 * @param files those that are replaced whole
 * @param setting the name of the {@code --set} that takes the second run's value, if it is one
 */
record Edit(InputChange change, List<Splice> splices, Map<String, byte[]> files, Optional<String> setting) {
}
