package org.orsastudio.ide;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a name is: its help, unit, value and source, as lines of plain text. */
public record Hover(Span span, String title, List<String> lines) {

  public String text() {
    return Stream.concat(Stream.of(title), lines.stream()).collect(Collectors.joining("\n"));
  }
}
