package org.orsastudio.dsl.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.orsastudio.diagnostics.InputException;
import org.orsastudio.dsl.syntax.Nodes;
import org.orsastudio.model.core.Named;

/** Orders what a scenario or a regime extends. */
final class Ancestry {

  private static final int DEEPEST = 100;

  private Ancestry() {
  }

  /** The ancestors, oldest first and each once, then the element itself. */
  static <T extends Named> List<T> of(T element, Function<T, List<T>> parents) {
    Set<T> ordered = new LinkedHashSet<>();
    visit(element, parents, new ArrayList<>(), ordered);
    return List.copyOf(ordered);
  }

  private static <T extends Named> void visit(T element, Function<T, List<T>> parents, List<T> path, Set<T> ordered) {
    if (path.contains(element)) {
      String cycle = path.stream().skip(path.indexOf(element)).map(link -> link.getName() + " -> ")
          .collect(Collectors.joining());
      throw new InputException(Nodes.nameLocation(element), "it extends itself: " + cycle + element.getName());
    }
    if (path.size() > DEEPEST) {
      throw new InputException(Nodes.nameLocation(path.get(0)), "'extends' is nested more than " + DEEPEST + " deep");
    }
    if (!ordered.contains(element)) {
      path.add(element);
      parents.apply(element).forEach(parent -> visit(parent, parents, path, ordered));
      path.remove(path.size() - 1);
      ordered.add(element);
    }
  }
}
