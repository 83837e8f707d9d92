package org.orsastudio.tables;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.orsastudio.diagnostics.Spelling;

/** What the user says about a file when its content does not settle how to read it. Immutable. */
public final class TableOptions {

  /** Everything is worked out from the file. */
  public static final TableOptions DEFAULT = new TableOptions(Map.of(), List.of(), Map.of());

  private static final List<String> NAMES = List.of("sheet", "range", "encoding", "delimiter", "decimal", "dates");

  private final Map<String, String> settings;
  private final List<Filter> filters;
  private final Map<String, String> headerByRole;

  record Filter(String header, String value) {
  }

  private TableOptions(Map<String, String> settings, List<Filter> filters, Map<String, String> headerByRole) {
    this.settings = settings;
    this.filters = filters;
    this.headerByRole = headerByRole;
  }

  /** The names that {@link #with} accepts. */
  public static List<String> names() {
    return NAMES;
  }

  /**
   * Sets an option.
   *
   * @throws IllegalArgumentException with a message for the user, if the name or the value is not valid
   */
  public TableOptions with(String name, String value) {
    String setting = switch (name) {
      case "sheet" -> notBlank(name, value, "the name of a sheet");
      case "range" -> notBlank(name, value, "cells such as B3:H20, or a name").strip();
      case "encoding" -> charsetName(value);
      case "delimiter" -> delimiterCharacter(value);
      case "decimal" -> choice(name, value, "comma", "point");
      case "dates" -> choice(name, value, "day_first", "month_first");
      default -> throw new IllegalArgumentException("unknown table option '" + name + "'" + Spelling.hint(name, NAMES));
    };
    return new TableOptions(plus(settings, name, setting), filters, headerByRole);
  }

  /** Keeps only the rows whose cell in a column is exactly this text. A row must meet every such condition. */
  public TableOptions where(String column, String value) {
    List<Filter> extended = new ArrayList<>(filters);
    extended.add(new Filter(column, Text.trim(value)));
    return new TableOptions(settings, List.copyOf(extended), headerByRole);
  }

  /** Says which header plays a role that a reader asks for, such as "CumPaidLoss" for "cumulative". */
  public TableOptions column(String role, String header) {
    return new TableOptions(settings, filters, plus(headerByRole, role, header));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof TableOptions options && settings.equals(options.settings)
        && filters.equals(options.filters) && headerByRole.equals(options.headerByRole);
  }

  @Override
  public int hashCode() {
    return List.of(settings, filters, headerByRole).hashCode();
  }

  Optional<String> setting(String name) {
    return Optional.ofNullable(settings.get(name));
  }

  List<Filter> filters() {
    return filters;
  }

  Map<String, String> headerByRole() {
    return headerByRole;
  }

  private static Map<String, String> plus(Map<String, String> entries, String key, String value) {
    Map<String, String> extended = new TreeMap<>(entries);
    extended.put(key, value);
    return extended;
  }

  private static String notBlank(String name, String value, String needed) {
    if (value.isBlank()) {
      throw new IllegalArgumentException("the option " + name + " needs " + needed);
    }
    return value;
  }

  private static String charsetName(String value) {
    try {
      return Charset.forName(value.strip()).name();
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          "unknown encoding \"" + value + "\"; usual ones are \"UTF-8\", \"UTF-16\" and \"windows-1252\"", unknown);
    }
  }

  private static String delimiterCharacter(String value) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "comma", "," -> ",";
      case "semicolon", ";" -> ";";
      case "tab", "\t", "\\t" -> "\t";
      case "pipe", "|" -> "|";
      default -> throw new IllegalArgumentException(
          "the option delimiter is \"comma\", \"semicolon\", \"tab\" or \"pipe\", not \"" + value + "\"");
    };
  }

  private static String choice(String name, String value, String first, String second) {
    String chosen = value.strip().toLowerCase(Locale.ROOT);
    if (!chosen.equals(first) && !chosen.equals(second)) {
      throw new IllegalArgumentException(
          "the option " + name + " is \"" + first + "\" or \"" + second + "\", not \"" + value + "\"");
    }
    return chosen;
  }
}
