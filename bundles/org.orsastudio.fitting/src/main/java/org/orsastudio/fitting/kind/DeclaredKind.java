package org.orsastudio.fitting.kind;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.orsastudio.api.Kind;
import org.orsastudio.api.Parameter;

/** The name, help and parameters of a kind. */
abstract class DeclaredKind implements Kind {

  private final String name;
  private final String help;
  private final List<Parameter> parameters;

  DeclaredKind(String name, String help, List<Parameter> parameters) {
    this.name = name;
    this.help = help;
    this.parameters = List.copyOf(parameters);
  }

  static List<Parameter> join(List<Parameter> first, Parameter... more) {
    return Stream.concat(first.stream(), Arrays.stream(more)).toList();
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String help() {
    return help;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }
}
