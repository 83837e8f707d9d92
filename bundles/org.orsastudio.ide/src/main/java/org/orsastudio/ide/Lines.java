package org.orsastudio.ide;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns, both counted from 0, and back. Any line ending will do. */
public final class Lines {

  private static final Pattern BREAK = Pattern.compile("\r\n?|\n");

  private final int[] starts;
  private final int[] ends;

  public Lines(String text) {
    List<MatchResult> breaks = BREAK.matcher(text).results().toList();
    starts = IntStream.concat(IntStream.of(0), breaks.stream().mapToInt(MatchResult::end)).toArray();
    ends = IntStream.concat(breaks.stream().mapToInt(MatchResult::start), IntStream.of(text.length())).toArray();
  }

  public int line(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int column(int offset) {
    return offset - starts[line(offset)];
  }

  /** A place past the end of its line, or of the text, stands for that end. */
  public int offset(int line, int column) {
    if (line >= starts.length) {
      return ends[ends.length - 1];
    }
    int known = Math.max(0, line);
    return starts[known] + Math.min(Math.max(0, column), ends[known] - starts[known]);
  }
}
