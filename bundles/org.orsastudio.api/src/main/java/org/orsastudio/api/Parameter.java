package org.orsastudio.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The declaration of one parameter of a {@link Kind}. Immutable. It is required unless it says otherwise. */
public final class Parameter {

  /** What is written after the equals sign. */
  public enum Type {
    /** A number for each year, which scenarios and actions can change. */
    DRIVER,
    /** One number. */
    CONSTANT,
    /** A bare word. */
    CHOICE,
    TEXT,
    TABLE,
    TRIANGLE,
    /** A file after {@code from} that the product itself reads, and that need not be a plain table. */
    FILE,
    /** In a regime, one number for each key. */
    KEYED,
    /** In a regime, one number for each row and column. */
    GRID,
    /** In a regime, a symmetric grid. */
    CORRELATION
  }

  /** What a parameter allows or demands beyond its type. */
  public enum Trait {
    /** It may be left out, and then has no value. */
    OPTIONAL,
    /** It may be given as a distribution. The central plan and scenarios receive the mean. */
    RANDOM,
    /** It may be an amount in a foreign currency, and is received unconverted. */
    ANY_CURRENCY,
    WHOLE,
    /** It is one year's move of a level, so an analysis moves it in one year unless told otherwise. */
    YEARLY_MOVE,
    /** It stands for any number of drivers, each written {@code <name>.<member>}. */
    FAMILY,
    /**
     * Unless it is written, it takes the study's assumption of the same name, or else the company's parameter of that
     * name, and only then its default. For a number, a choice or a text that is not optional.
     */
    SHARED
  }

  private final String name;
  private final Type type;
  private final Unit unit;
  private final String help;
  private Range range = Range.ANY;
  private OptionalDouble defaultNumber = OptionalDouble.empty();
  private Optional<String> defaultChoice = Optional.empty();
  private List<String> choices = List.of();
  private final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  private Parameter(String name, Type type, Unit unit, String help) {
    this.name = name;
    this.type = type;
    this.unit = unit;
    this.help = help;
  }

  /** One member of a family. */
  public Parameter member(String member) {
    Parameter copy = copy(name + "." + member);
    copy.traits.remove(Trait.FAMILY);
    return copy;
  }

  public static Parameter driver(String name, Unit unit, String help) {
    return new Parameter(name, Type.DRIVER, unit, help);
  }

  public static Parameter constant(String name, Unit unit, String help) {
    return new Parameter(name, Type.CONSTANT, unit, help);
  }

  /** With no choices listed, any word passes and its reader checks it. */
  public static Parameter choice(String name, String help, String... choices) {
    Parameter parameter = new Parameter(name, Type.CHOICE, Unit.NUMBER, help);
    parameter.choices = List.of(choices);
    return parameter;
  }

  public static Parameter text(String name, String help) {
    return new Parameter(name, Type.TEXT, Unit.NUMBER, help);
  }

  public static Parameter table(String name, String help) {
    return new Parameter(name, Type.TABLE, Unit.NUMBER, help);
  }

  public static Parameter file(String name, String help) {
    return new Parameter(name, Type.FILE, Unit.NUMBER, help);
  }

  public static Parameter triangle(String name, String help) {
    return new Parameter(name, Type.TRIANGLE, Unit.MONEY, help);
  }

  public static Parameter keyed(String name, Unit unit, String help) {
    return new Parameter(name, Type.KEYED, unit, help);
  }

  public static Parameter grid(String name, Unit unit, String help) {
    return new Parameter(name, Type.GRID, unit, help);
  }

  public static Parameter correlation(String name, String help) {
    return new Parameter(name, Type.CORRELATION, Unit.NUMBER, help).in(Range.between(-1, 1));
  }

  public Parameter in(Range allowed) {
    Parameter copy = copy();
    copy.range = allowed;
    return copy;
  }

  public Parameter orElse(double value) {
    Parameter copy = copy();
    copy.defaultNumber = OptionalDouble.of(value);
    return copy;
  }

  public Parameter orElse(String choice) {
    Parameter copy = copy();
    copy.defaultChoice = Optional.of(choice);
    return copy;
  }

  public Parameter optional() {
    return with(Trait.OPTIONAL);
  }

  public Parameter with(Trait trait) {
    Parameter copy = copy();
    copy.traits.add(trait);
    return copy;
  }

  private Parameter copy() {
    return copy(name);
  }

  private Parameter copy(String newName) {
    Parameter copy = new Parameter(newName, type, unit, help);
    copy.range = range;
    copy.defaultNumber = defaultNumber;
    copy.defaultChoice = defaultChoice;
    copy.choices = choices;
    copy.traits.addAll(traits);
    return copy;
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  public Unit unit() {
    return unit;
  }

  public String help() {
    return help;
  }

  public Range range() {
    return range;
  }

  public OptionalDouble defaultNumber() {
    return defaultNumber;
  }

  public Optional<String> defaultChoice() {
    return defaultChoice;
  }

  public List<String> choices() {
    return choices;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public boolean isRequired() {
    return !is(Trait.OPTIONAL) && defaultNumber.isEmpty() && defaultChoice.isEmpty();
  }
}
