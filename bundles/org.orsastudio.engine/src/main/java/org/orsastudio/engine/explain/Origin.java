package org.orsastudio.engine.explain;

import java.util.Optional;
import org.orsastudio.api.results.ParameterRecord;
import org.orsastudio.diagnostics.Location;

/**
 * Where an input comes from.
 *
 * @param written the text that stands there, if it is not the bare value
 * @param source for a regime's parameter: the article or study cited, and how far it can be relied on
 */
public record Origin(Location location, Optional<String> written, Optional<Source> source) {

  /** A citation, with its standing. */
  public record Source(String citation, ParameterRecord.Status status) {
  }

  public static Origin at(Location location) {
    return new Origin(location, Optional.empty(), Optional.empty());
  }

  public static Origin written(Location location, String text) {
    return new Origin(location, Optional.of(text), Optional.empty());
  }

  /** A table's text is left where it stands. */
  public static Origin of(ParameterRecord record) {
    return new Origin(record.location(), Optional.of(record.value()).filter(text -> !text.contains("\t")),
        Optional.of(new Source(record.source(), record.status())));
  }
}
