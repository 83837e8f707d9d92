package org.orsastudio.ui.views;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.orsastudio.api.results.FigureDefinition;
import org.orsastudio.ui.study.Computed;

/** The figures that a user can choose among. */
final class Figures {

  private Figures() {
  }

  /** Labels by name, some first. Two modules can share a label, so each has its name too. */
  static Map<String, String> labels(Computed computed, List<String> first) {
    Map<String, String> labels = new LinkedHashMap<>();
    Stream.concat(first.stream(), computed.results().definitions().stream().map(FigureDefinition::name))
        .forEach(name -> labels.putIfAbsent(name, computed.excerpts().label(name) + "  ·  " + name));
    return labels;
  }
}
