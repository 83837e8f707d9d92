package org.orsastudio.dsl.check;

import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.dsl.checked.Argument;
import org.orsastudio.dsl.checked.CheckedComponent;
import org.orsastudio.dsl.checked.Insurer;

/**
 * Finds the drivers behind {@code every group.parameter}. A group is a kind of holding, a kind of book, a segment,
 * {@code book}, {@code curve} or {@code company}, so that a stress needs none of the study's own names.
 */
final class DriverGroups {

  static final String BOOK = "book";

  private static final String CURVE = "curve";
  private static final String SEGMENT = "segment";

  private final Insurer insurer;

  DriverGroups(Insurer insurer) {
    this.insurer = insurer;
  }

  /** The paths that a selector stands for, in the order declared. As elsewhere, a curve needs no parameter. */
  List<String> paths(String selector) {
    String[] parts = selector.split("\\.", 2);
    Stream<CheckedComponent> members = members(parts[0]);
    if (parts.length == 1) {
      return selector.equals(CURVE) ? members.map(CheckedComponent::name).toList() : List.of();
    }
    return members.filter(member -> member.arguments().containsKey(parts[1]))
        .map(member -> member.name() + "." + parts[1]).toList();
  }

  private Stream<CheckedComponent> members(String group) {
    return switch (group) {
      case Assumptions.COMPANY -> Stream.of(insurer.company());
      case CURVE -> insurer.curves().stream();
      case BOOK -> insurer.books().stream();
      default -> Stream.concat(insurer.holdings().stream(), insurer.books().stream())
          .filter(member -> member.kind().equals(group)
              || (member.arguments().get(SEGMENT) instanceof Argument.Textual segment && segment.text().equals(group)));
    };
  }
}
