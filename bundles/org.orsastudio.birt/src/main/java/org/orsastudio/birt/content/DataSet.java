package org.orsastudio.birt.content;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that a user's design can show. A value is a String, an Integer, a Double or null, as its column says. */
public record DataSet(String name, List<Column> columns, List<List<@Nullable Object>> rows) {

  /** The types of column, by BIRT's names. */
  public enum Type { STRING, INTEGER, FLOAT }

  /** A column, whose name is a plain word. */
  public record Column(String name, Type type) {
  }
}
