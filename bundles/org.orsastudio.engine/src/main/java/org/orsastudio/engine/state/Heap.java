package org.orsastudio.engine.state;

import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;

/** Refuses at the start a run that would fill the heap only after long work. */
public final class Heap {

  /** As a JSON object and then as text, which is far more than a projection keeps of it. */
  private static final int BYTES_PER_RESULT = 1_000;
  /** The rest is for the study itself and for the summaries. */
  private static final double SHARE_FOR_PATHS = 0.7;

  private Heap() {
  }

  public static void requireForResults(int scenarios, int figures, int years, Location location) {
    require((double) scenarios * figures * years * BYTES_PER_RESULT,
        scenarios + " scenarios of " + figures + " figures at " + years + " dates", "scenarios", location);
  }

  public static void requireForPaths(int paths, int figures, int years, Location location) {
    require((double) paths * figures * years * Double.BYTES / SHARE_FOR_PATHS,
        paths + " paths of " + figures + " figures at " + years + " dates", "paths", location);
  }

  private static void require(double bytes, String work, String fewer, Location location) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      // A collector keeps up to a tenth of the heap for itself.
      long gigabytes = (long) Math.ceil(1.1 * bytes / (1L << 30));
      throw new InputException(location, work + " need more memory than Java has; ask for fewer " + fewer
          + " or years, or set ORSA_JAVA_OPTIONS=-Xmx" + gigabytes + "g");
    }
  }
}
