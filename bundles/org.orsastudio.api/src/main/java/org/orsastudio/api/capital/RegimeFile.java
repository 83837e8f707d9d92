package org.orsastudio.api.capital;

import java.io.IOException;
import java.io.InputStream;

/** A regime that studies can name without importing it. Register it as an OSGi service. */
public interface RegimeFile {

  /** The name of the regime that the file declares. */
  String name();

  /** Opens the file, which is written in the study language and in UTF-8. */
  InputStream open() throws IOException;
}
