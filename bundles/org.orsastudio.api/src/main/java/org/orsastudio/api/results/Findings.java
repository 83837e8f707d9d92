package org.orsastudio.api.results;

import java.util.List;
import java.util.Optional;

/** What one {@code analysis} block found. Its figures are among those of the scenarios. Implemented by the product. */
public interface Findings {

  /** The name of its kind, such as {@code allocation}. */
  String kind();

  String name();

  /** The user's title, or else the name. */
  String title();

  /** Sentences in English. */
  List<String> notes();

  List<FindingTable> tables();

  /** A declaration to paste into the study. */
  Optional<String> proposal();

  /** The first table of a name. */
  default Optional<FindingTable> table(String name) {
    return tables().stream().filter(table -> table.name().equals(name)).findFirst();
  }
}
