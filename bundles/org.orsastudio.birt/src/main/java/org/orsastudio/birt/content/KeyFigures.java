package org.orsastudio.birt.content;

import java.util.List;

/** Up to four figures in large type, side by side. */
public record KeyFigures(List<Figure> figures) implements Block {

  /** One figure under its label. */
  public record Figure(String label, String value, Tone tone) {
  }
}
