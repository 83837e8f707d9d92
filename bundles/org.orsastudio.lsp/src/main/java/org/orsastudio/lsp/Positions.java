package org.orsastudio.lsp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.orsastudio.ide.Edit;
import org.orsastudio.ide.Highlight;
import org.orsastudio.ide.Lines;
import org.orsastudio.ide.Problem;
import org.orsastudio.ide.Span;

/** Turns offsets in one text into the protocol's positions, which count UTF-16 units as Java does. */
final class Positions {

  private final Lines lines;

  Positions(String text) {
    lines = new Lines(text);
  }

  int offset(Position position) {
    return lines.offset(position.getLine(), position.getCharacter());
  }

  Span span(Range range) {
    return new Span(offset(range.getStart()), offset(range.getEnd()));
  }

  Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  private Position position(int offset) {
    return new Position(lines.line(offset), lines.column(offset));
  }

  TextEdit edit(Edit edit) {
    return new TextEdit(range(edit.span()), edit.text());
  }

  Diagnostic diagnostic(Problem problem) {
    return new Diagnostic(range(problem.span()), problem.message(),
        problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning, "orsa");
  }

  /** Five numbers a token, each relative to the last. A token may not run over a line break. */
  List<Integer> tokens(List<Highlight> highlights) {
    List<Integer> data = new ArrayList<>();
    Position last = new Position(0, 0);
    for (Highlight highlight : highlights) {
      Span span = highlight.span();
      for (int line = lines.line(span.start()); line <= lines.line(span.end()); line++) {
        int start = Math.max(span.start(), lines.offset(line, 0));
        int length = Math.min(span.end(), lines.offset(line, Integer.MAX_VALUE)) - start;
        if (length > 0) {
          int column = lines.column(start);
          data.addAll(List.of(line - last.getLine(), line == last.getLine() ? column - last.getCharacter() : column,
              length, Icons.STYLES.indexOf(highlight.style()), 0));
          last = new Position(line, column);
        }
      }
    }
    return data;
  }
}
