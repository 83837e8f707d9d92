package org.orsastudio.birt.isolated;

import java.util.ArrayList;
import java.util.List;
import org.orsastudio.birt.content.Document;
import org.orsastudio.birt.content.Heading;

/**
 * A heading that the table of contents lists.
 *
 * @param place that of its block in the document
 */
record ContentsEntry(int place, boolean section, String text) {

  /** With more entries than this the contents would run over a page, and they list the sections alone. */
  private static final int MOST_ON_A_PAGE = 52;

  /** Every section and subsection. */
  static List<ContentsEntry> all(Document document) {
    List<ContentsEntry> entries = new ArrayList<>();
    for (int place = 0; place < document.blocks().size(); place++) {
      if (document.blocks().get(place) instanceof Heading heading && lists(heading.level())) {
        entries.add(new ContentsEntry(place, heading.level() == Heading.Level.SECTION, heading.text()));
      }
    }
    return entries;
  }

  /** Those that a table of contents shows, if it stands at this place. */
  static List<ContentsEntry> after(int contents, Document document) {
    List<ContentsEntry> entries = all(document).stream().filter(entry -> entry.place() > contents).toList();
    return entries.size() <= MOST_ON_A_PAGE ? entries : entries.stream().filter(ContentsEntry::section).toList();
  }

  static boolean lists(Heading.Level level) {
    return level == Heading.Level.SECTION || level == Heading.Level.SUBSECTION;
  }

  /** The name of the heading at a place. Word keeps names of this form out of the user's list of bookmarks. */
  static String bookmark(int place) {
    return "_Toc" + place;
  }

  String bookmark() {
    return bookmark(place);
  }

  /** The name of the blank that its page number fills. */
  String blank() {
    return "page" + place;
  }
}
