package org.orsastudio.birt.isolated;

import static org.orsastudio.birt.isolated.WordXml.value;
import static org.orsastudio.birt.isolated.WordXml.wrap;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.orsastudio.birt.content.RichText;

/** The numbering of the DOCX's lists, which the word processor keeps up as items are added. */
final class WordLists {

  private static final int BULLETS = 1;

  /** A numbered list that is under way. */
  private record Count(int list, int last) {
  }

  private final StringBuilder lists = new StringBuilder(list(BULLETS, 0, ""));
  private final Map<Integer, Count> byDepth = new HashMap<>();
  private int listCount = BULLETS;

  /** The paragraph properties of the next item. One whose number does not follow on starts a list of its own. */
  String next(RichText item) {
    int depth = Math.min(item.depth(), TextLayout.DEEPEST);
    int list = BULLETS;
    byDepth.keySet().removeIf(other -> other > depth);
    if (item.form() == RichText.Form.NUMBERED) {
      Count count = byDepth.get(depth);
      if (count != null && count.last() + 1 == item.number()) {
        list = count.list();
      } else {
        list = ++listCount;
        lists.append(list(list, 1, "<w:lvlOverride w:ilvl=\"" + depth + "\">" + value("startOverride", item.number())
            + "</w:lvlOverride>"));
      }
      byDepth.put(depth, new Count(list, item.number()));
    }
    return wrap("numPr", value("ilvl", depth) + value("numId", list));
  }

  String part() {
    return WordXml.HEAD + "<w:numbering " + WordXml.NAMESPACE + ">" + scheme(0, "bullet", TextLayout::bullet)
        + scheme(1, "decimal", depth -> "%" + (depth + 1) + ".") + lists + "</w:numbering>";
  }

  private static String list(int id, int scheme, String start) {
    return "<w:num w:numId=\"" + id + "\">" + value("abstractNumId", scheme) + start + "</w:num>";
  }

  private static String scheme(int id, String format, IntFunction<String> marker) {
    return IntStream.rangeClosed(0, TextLayout.DEEPEST).mapToObj(depth -> "<w:lvl w:ilvl=\"" + depth + "\">"
        + value("start", 1) + value("numFmt", format) + value("lvlText", marker.apply(depth))
        + wrap("pPr", "<w:ind w:left=\"" + 400 * (depth + 1) + "\" w:hanging=\"300\"/>") + "</w:lvl>")
        .collect(Collectors.joining("", "<w:abstractNum w:abstractNumId=\"" + id + "\">", "</w:abstractNum>"));
  }
}
