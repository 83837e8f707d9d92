package org.orsastudio.dsl.load;

import java.text.Normalizer;
import java.util.Arrays;

/**
 * A study's text as the parser reads it, with the way back to the text as typed. Lines end in a line feed, and accents
 * are composed. Outside comments and quoted text, what a word processor substitutes is put back: spaces, the minus
 * sign and the quotes.
 */
public final class PlainText {

  private static final String CURLY_QUOTES = "“”„";
  private static final String MINUS_SIGNS = "\u2212\u2010\u2011\u2013";
  /** The byte-order mark, zero-width spaces, direction marks, the soft hyphen and the end-of-file mark of DOS. */
  private static final String INVISIBLE = "\uFEFF\u200B\u2060\u200E\u200F\u00AD\u001A";
  private static final int MOST_ACCENTS = 8;

  private final String typed;
  private final StringBuilder plain = new StringBuilder();
  private final String text;
  /** For each plain offset, the end included, the typed one. It never falls. */
  private int[] origins;

  public PlainText(String typed) {
    this.typed = typed;
    origins = new int[typed.length() + 1];
    for (int at = 0; at < typed.length();) {
      at = read(at);
    }
    origins[plain.length()] = typed.length();
    text = plain.toString();
  }

  public String text() {
    return text;
  }

  public String typed() {
    return typed;
  }

  public int typedOffset(int plainOffset) {
    return origins[Math.min(plainOffset, text.length())];
  }

  /** The first plain offset that stands at or after a typed one. */
  public int plainOffset(int typedOffset) {
    int found = Arrays.binarySearch(origins, 0, text.length(), typedOffset);
    return found >= 0 ? found : -found - 1;
  }

  /** Reads a comment, a quoted text or one character, and returns where the next starts. */
  private int read(int at) {
    char character = typed.charAt(at);
    if (typed.startsWith("//", at)) {
      return copy(at, find("", at));
    } else if (typed.startsWith("/*", at)) {
      int end = typed.indexOf("*/", at + 2);
      return copy(at, end < 0 ? typed.length() : end + 2);
    } else if (character == '"') {
      int end = find("\"", at + 1);
      return isLineEnd(end) ? quoted(at, "”") : copy(at, end + 1);
    } else if (CURLY_QUOTES.indexOf(character) >= 0 || character == '«') {
      return quoted(at, character == '«' ? "»" : CURLY_QUOTES + '"');
    } else if (MINUS_SIGNS.indexOf(character) >= 0) {
      append("-", at);
    } else if (Character.isSpaceChar(character) || character == '\f') {
      append(" ", at);
    } else if (INVISIBLE.indexOf(character) < 0) {
      return copyCharacter(at);
    }
    return at + 1;
  }

  /** A text that is not closed is left for the parser to refuse. The spaces inside French quotes belong to them. */
  private int quoted(int open, String closers) {
    int close = find(closers, open + 1);
    if (isLineEnd(close)) {
      return copy(open, close);
    }
    int start = open + 1;
    int end = close;
    if (typed.charAt(open) == '«') {
      start += start < end && Character.isSpaceChar(typed.charAt(start)) ? 1 : 0;
      end -= start < end && Character.isSpaceChar(typed.charAt(end - 1)) ? 1 : 0;
    }
    append("\"", open);
    for (int at = start; at < end; at = copyCharacter(at)) {
      if (typed.charAt(at) == '"') {
        append("\"", at);
      }
    }
    append("\"", end);
    return close + 1;
  }

  /** The next of some characters, or else the end of the line. */
  private int find(String characters, int from) {
    int at = from;
    while (!isLineEnd(at) && characters.indexOf(typed.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  private boolean isLineEnd(int at) {
    return at == typed.length() || typed.charAt(at) == '\n' || typed.charAt(at) == '\r';
  }

  private int copy(int start, int end) {
    int at = start;
    while (at < end) {
      at = copyCharacter(at);
    }
    return at;
  }

  /** Copies a line break, or a character with its accents. */
  private int copyCharacter(int at) {
    if (typed.charAt(at) == '\r') {
      append("\n", at);
      return at + (typed.startsWith("\r\n", at) ? 2 : 1);
    }
    int end = at + 1;
    while (end < Math.min(typed.length(), at + MOST_ACCENTS) && Character.isLetter(typed.charAt(at))
        && Character.getType(typed.charAt(end)) == Character.NON_SPACING_MARK) {
      end++;
    }
    String character = typed.substring(at, end);
    append(end > at + 1 ? Normalizer.normalize(character, Normalizer.Form.NFC) : character, at);
    return end;
  }

  private void append(String characters, int origin) {
    int end = plain.length() + characters.length();
    if (end >= origins.length) {
      origins = Arrays.copyOf(origins, 2 * end);
    }
    Arrays.fill(origins, plain.length(), end, origin);
    plain.append(characters);
  }
}
