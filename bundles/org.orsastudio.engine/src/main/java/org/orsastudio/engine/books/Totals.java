package org.orsastudio.engine.books;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orsastudio.api.Figure;
import org.orsastudio.api.Year;

/** The figures of the whole study that are sums of its books' figures. Not changed once the books are compiled. */
public final class Totals {
  private final Map<Figure, List<Figure>> parts = new LinkedHashMap<>();

  Totals() {
  }

  void add(Figure sum, Figure part) {
    parts.computeIfAbsent(sum, unused -> new ArrayList<>()).add(part);
  }

  /** The books' figures that make up a sum; none if the figure is no such sum. */
  public List<Figure> parts(Figure sum) {
    return List.copyOf(parts.getOrDefault(sum, List.of()));
  }

  void report(Year year) {
    parts.forEach((sum, figures) -> {
      double total = 0;
      for (Figure part : figures) {
        total += year.get(part);
      }
      year.set(sum, total);
    });
  }
}
