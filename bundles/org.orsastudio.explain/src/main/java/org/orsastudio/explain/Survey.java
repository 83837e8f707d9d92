package org.orsastudio.explain;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.Location;
import org.orsastudio.engine.explain.Explanation;

/** A walk through a whole tree, level by level. It checks every formula and finds every input. */
public final class Survey {

  /** Where a part is first met, which is as near the root as it ever is. */
  private record Place(@Nullable Explanation parent, String symbol, int depth) {
  }

  private final Map<Explanation, Place> places = new LinkedHashMap<>();
  private final List<Explanation> opened = new ArrayList<>();
  private final String rootPath;

  /** The path is that of the root within a larger tree, or empty. */
  Survey(Explanation root, String rootPath, int mostParts) {
    this.rootPath = rootPath;
    places.put(root, new Place(null, "", 0));
    Deque<Explanation> waiting = new ArrayDeque<>(List.of(root));
    while (!waiting.isEmpty() && opened.size() < mostParts) {
      Explanation next = waiting.remove();
      opened.add(next);
      int depth = place(next).depth() + 1;
      for (Explanation.Part part : next.parts()) {
        if (places.putIfAbsent(part.explanation(), new Place(next, part.symbol(), depth)) == null) {
          waiting.add(part.explanation());
        }
      }
    }
  }

  private Place place(Explanation part) {
    return requireNonNull(places.get(part));
  }

  /** False for a tree so large that only its upper levels were checked. */
  public boolean isComplete() {
    return opened.size() == places.size();
  }

  public int size() {
    return opened.size();
  }

  /** Nearest the root first. */
  public List<Explanation> all(Explanation.Kind kind) {
    return opened.stream().filter(part -> part.kind() == kind).toList();
  }

  /** The symbols that lead to a part, between dots. */
  public String path(Explanation part) {
    Deque<String> symbols = new ArrayDeque<>();
    for (Place step = place(part); step.parent() != null; step = place(step.parent())) {
      symbols.addFirst(step.symbol());
    }
    if (!rootPath.isEmpty()) {
      symbols.addFirst(rootPath);
    }
    return String.join(".", symbols);
  }

  /** Whether this is the one place at which a part is opened. */
  boolean opensAt(Explanation part, Explanation parent) {
    Place first = places.get(part);
    return first != null && parent.equals(first.parent());
  }

  boolean reached(Explanation part) {
    return places.containsKey(part);
  }

  /** The most levels, and at least one, that show no more than so many parts if each shows at most some of its own. */
  int levelsWithin(int parts, int widest) {
    int shown = 0;
    for (Explanation part : opened) {
      shown += Math.min(widest, part.parts().size());
      if (shown > parts) {
        return Math.max(1, place(part).depth());
      }
    }
    return Integer.MAX_VALUE;
  }

  /** The inputs by file and line. One that has a value for each year is listed once for each year that is read. */
  public List<Explanation> inputs() {
    Function<Explanation, Location> place = input -> input.origin().orElseThrow().location();
    return all(Explanation.Kind.INPUT).stream().sorted(
        Comparator.comparing(place, Comparator.comparing(Location::file).thenComparingInt(Location::line)
                .thenComparingInt(Location::column))
            .thenComparing(input -> input.heading().label())
                .thenComparingInt(input -> input.heading().year().orElse(-1)))
        .toList();
  }
}
