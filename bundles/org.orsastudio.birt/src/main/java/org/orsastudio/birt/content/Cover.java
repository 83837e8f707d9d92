package org.orsastudio.birt.content;

import java.util.List;

/**
 * The first page, which bears the logo and no footer. It can only be a document's first block.
 *
 * @param kind the line above the title, which says what sort of document it is
 * @param note a paragraph under the facts, or empty
 */
public record Cover(String kind, String title, List<Fact> facts, String note) implements Block {

  /** A line such as the valuation date. */
  public record Fact(String label, String value) {
  }
}
