package org.orsastudio.api;

import java.util.List;

/** A sort of component that a study or a regime can name, such as the {@code non_life} book. */
public interface Kind {

  /** The name that follows the colon in a declaration. */
  String name();

  /** What it is, in a sentence. */
  String help();

  List<Parameter> parameters();
}
