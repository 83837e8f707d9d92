package org.orsastudio.engine.state;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.orsastudio.api.Figure;
import org.orsastudio.api.results.FigureDefinition;

/** Gives each figure its index while a study is compiled. */
public final class FigureTable {

  private final Map<String, FigureDefinition> definitions = new LinkedHashMap<>();
  private final Map<String, Figure> handles = new HashMap<>();
  private int size;

  /** Starts with the checker's figures, at the indexes that its terms use. */
  public FigureTable(List<FigureDefinition> declared) {
    declared.forEach(this::define);
  }

  /** Defines a figure, or rewords one that exists. */
  public Figure define(FigureDefinition definition) {
    definitions.put(definition.name(), definition);
    return handles.computeIfAbsent(definition.name(), name -> unreported());
  }

  /** A value that passes between parts of the projection and is left out of the results, such as one bond's price. */
  public Figure unreported() {
    return new Figure(size++);
  }

  public Optional<Figure> find(String name) {
    return Optional.ofNullable(handles.get(name));
  }

  public Figure get(String name) {
    return find(name).orElseThrow(() -> new IllegalArgumentException("no figure " + name + " was declared"));
  }

  public List<FigureDefinition> definitions() {
    return List.copyOf(definitions.values());
  }

  public int size() {
    return size;
  }
}
