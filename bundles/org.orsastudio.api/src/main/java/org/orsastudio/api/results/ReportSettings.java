package org.orsastudio.api.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.orsastudio.diagnostics.Location;

/** What a study's {@code report} block asks for. */
public interface ReportSettings {

  /** For a study without the block. */
  ReportSettings NONE = new ReportSettings() { };

  /**
   * A file that the study names, as it was read and hashed.
   *
   * @param name its path, as messages give it
   * @param namedAt where the study names it
   */
  record Attachment(String name, Supplier<byte[]> content, Location namedAt) {
  }

  /**
   * The user's Markdown for one section, cut at each figure that it quotes.
   *
   * @param language empty if it serves any language that has no text of its own
   * @param text one piece more than there are quotes; each quote stands between two pieces
   */
  record Commentary(String section, Optional<String> language, List<String> text, List<Quote> quotes) {
  }

  /**
   * A value that commentary quotes.
   *
   * @param value empty if the run leaves out the paths or the analysis behind it; its error is 0 unless simulated
   */
  record Quote(String figure, Optional<Estimated> value) {
  }

  default List<Commentary> commentary() {
    return List.of();
  }

  /** A PNG or JPEG picture. */
  default Optional<Attachment> logo() {
    return Optional.empty();
  }

  /** The colour of titles and table heads, as {@code #RRGGBB}. */
  default Optional<String> colour() {
    return Optional.empty();
  }

  /** The colour of rules, as {@code #RRGGBB}. */
  default Optional<String> accent() {
    return Optional.empty();
  }

  /** The user's BIRT report design. */
  default Optional<Attachment> design() {
    return Optional.empty();
  }
}
