package org.orsastudio.tables;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.orsastudio.diagnostics.Location;

/** A column of one {@link Table}, by which its rows give their cells. */
public final class Column {

  // "rate (%)", "taux en %", "rate_pct"; but not "loans at 5%".
  private static final Pattern PERCENT_UNIT = Pattern.compile(
      "(?i)(?<![\\d\\h])[\\h_(\\[]{0,3}(?:(?<!\\p{L})(?:en|in)[\\h_])?(?:%|(?<!\\p{L})(?:pct|percent))[)\\]]?$");

  private final String header;
  private final int index;
  private final Location location;
  private final List<Line> lines;
  private final boolean inPercent;
  private final String key;
  private volatile @Nullable ColumnUnits units;

  Column(String header, int index, Location location, List<Line> lines) {
    this.header = header;
    this.index = index;
    this.location = location;
    this.lines = lines;
    Matcher unit = PERCENT_UNIT.matcher(header);
    this.inPercent = unit.find();
    this.key = Text.key(inPercent ? header.substring(0, unit.start()) : header);
  }

  /** As written in the file. Empty for a column without one, such as the corner of a wide triangle. */
  public String header() {
    return header;
  }

  /** The header's cell. */
  public Location location() {
    return location;
  }

  @Override
  public String toString() {
    return header.isEmpty() ? "column " + (index + 1) : "column " + Text.quote(header);
  }

  int index() {
    return index;
  }

  /** Whether the header says that bare numbers are percentages. */
  boolean isInPercent() {
    return inPercent;
  }

  /** Equal for two headers that a reader could not tell apart. */
  String identity() {
    return key + (inPercent ? "%" : "");
  }

  boolean isNamed(String name) {
    String wanted = Text.key(name);
    return wanted.isEmpty() ? header.equals(name) : key.equals(wanted) || Text.key(header).equals(wanted);
  }

  ColumnUnits units() {
    if (units == null) {
      units = ColumnUnits.of(lines, index);
    }
    return Objects.requireNonNull(units);
  }
}
