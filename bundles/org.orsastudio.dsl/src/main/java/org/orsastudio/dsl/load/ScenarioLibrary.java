package org.orsastudio.dsl.load;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.diagnostics.Spelling;

/** The scenarios that ship with the product. A study takes one with {@code import "orsa:scenarios/NAME"}. */
public final class ScenarioLibrary {

  /** What sets such an import apart from that of a file. */
  public static final String PREFIX = "orsa:";

  /** As an import writes them. Each file declares one scenario, of its own name. */
  public static final List<String> PATHS = Stream.of(
      "market_crash", "rates_up", "rates_down", "inflation_surge", "pandemic", "sales_fall", "lapse_surge",
      "claims_surge", "loss_ratio_drift", "expense_overrun", "climate_transition", "climate_hot_house")
      .map(name -> PREFIX + "scenarios/" + name).toList();

  private ScenarioLibrary() {
  }

  static SourceFile source(String path) {
    return SourceFile.inLibrary(file(path));
  }

  /**
   * The text of one, in UTF-8.
   *
   * @throws InputException if the library has no such scenario
   */
  public static byte[] read(String path, Location namedAt) {
    if (!PATHS.contains(path)) {
      throw new InputException(namedAt, "the library has no '" + path + "'; " + Spelling.nearest(path, PATHS)
          .map(near -> "did you mean '" + near + "'?").orElse("it has " + String.join(", ", PATHS)));
    }
    try (InputStream stream = ScenarioLibrary.class.getResourceAsStream("/" + file(path))) {
      return Objects.requireNonNull(stream, path).readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException("cannot read " + path, failure);
    }
  }

  /** The name that a location gives to one. */
  public static String file(String path) {
    return path.substring(PREFIX.length()) + ".orsa";
  }
}
